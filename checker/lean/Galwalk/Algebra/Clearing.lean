import Galwalk.Algebra.Fraction

/-!
# Clearing denominators

Each fraction gets a numerator and a denominator. Powers of X and Y are kept apart, so that a sum of
steps gets their least common denominator and not the product of them all.
-/

namespace Galwalk

variable {L : Type} [Field L] {w : Point L} {v : Variable}

namespace Polynomial

/-- Whether the formula is the numeral 1. -/
def isOne : Polynomial → Bool
  | integer n => n == 1
  | _ => false

theorem eq_one_of_isOne {a : Polynomial} (one : a.isOne) : a = 1 := by
  cases a <;> simp_all [isOne]
  rfl

/-- The product, without a factor 1. -/
def times (a b : Polynomial) : Polynomial :=
  bif a.isOne then b else bif b.isOne then a else a * b

/-- The power, which is the numeral 1 if the base is 1 or the exponent 0. -/
def power (a : Polynomial) (n : Nat) : Polynomial := bif a.isOne || n == 0 then 1 else a ^ n

@[simp] theorem eval_times (a b : Polynomial) : (a.times b).eval w = a.eval w * b.eval w := by
  grind [times, eq_one_of_isOne, eval_one, eval_mul]

@[simp] theorem eval_power (a : Polynomial) (n : Nat) : (a.power n).eval w = a.eval w ^ n := by
  unfold power
  cases trivial : a.isOne || n == 0
  · rfl
  · obtain one | zero := Bool.or_eq_true_iff.1 trivial
    · simp [eq_one_of_isOne one, one_pow]
    · simp [eq_of_beq zero, pow_zero]

theorem lacks_times {a b : Polynomial} (left : a.lacks v) (right : b.lacks v) :
    (a.times b).lacks v := by
  grind [times, lacks_mul]

theorem lacks_power {a : Polynomial} {n : Nat} (lacking : a.lacks v ∨ n = 0) :
    (a.power n).lacks v := by
  unfold power
  cases trivial : a.isOne || n == 0 <;> simp_all

end Polynomial

/-- The polynomial X^i·Y^j·rest. -/
structure Factored where
  i : Nat
  j : Nat
  rest : Polynomial

namespace Factored

/-- The product as one formula. -/
def expand (a : Factored) : Polynomial :=
  ((Polynomial.var .X).power a.i).times (((Polynomial.var .Y).power a.j).times a.rest)

/-- The product, with the powers of X and Y collected. -/
def mul (a b : Factored) : Factored := ⟨a.i + b.i, a.j + b.j, a.rest.times b.rest⟩

/-- The power, with the powers of X and Y collected. -/
def pow (a : Factored) (n : Nat) : Factored := ⟨a.i * n, a.j * n, a.rest.power n⟩

/-- The factor by which `a` falls short of a common multiple of `a` and `b`. -/
def complement (a b : Factored) : Factored := ⟨b.i - a.i, b.j - a.j, b.rest⟩

/-- None of the three factors has the variable `v`. -/
def Lacks (v : Variable) (a : Factored) : Prop :=
  (v = .X → a.i = 0) ∧ (v = .Y → a.j = 0) ∧ a.rest.lacks v

variable (a b : Factored)

theorem eval_expand : a.expand.eval w = w .X ^ a.i * (w .Y ^ a.j * a.rest.eval w) := by
  simp [expand]

theorem eval_mul : (a.mul b).expand.eval w = a.expand.eval w * b.expand.eval w := by
  simp only [eval_expand, mul, pow_add, Polynomial.eval_times]
  grind only

theorem eval_pow (n : Nat) : (a.pow n).expand.eval w = a.expand.eval w ^ n := by
  simp only [eval_expand, pow, pow_mul, mul_pow, Polynomial.eval_power]

theorem eval_complement :
    a.expand.eval w * (a.complement b).expand.eval w =
      b.expand.eval w * (b.complement a).expand.eval w := by
  have greater (m n : Nat) : m + (n - m) = n + (m - n) := by omega
  rw [← eval_mul, ← eval_mul]
  simp only [eval_expand, mul, complement, Polynomial.eval_times, greater a.i, greater a.j]
  grind only

variable {a b}

theorem complement_ne_zero [Domain L] (nonzero : b.expand.eval w ≠ 0) :
    (a.complement b).expand.eval w ≠ 0 := by
  have lower {z : L} {m n : Nat} (nonzero : z ^ m ≠ 0) : z ^ (m - n) ≠ 0 := by
    rw [show m = m - n + min m n by omega, pow_add] at nonzero
    exact (mul_ne_zero_iff.1 nonzero).1
  simp only [eval_expand, mul_ne_zero_iff] at nonzero ⊢
  exact ⟨lower nonzero.1, lower nonzero.2.1, nonzero.2.2⟩

theorem Lacks.expand (lacking : a.Lacks v) : a.expand.lacks v := by
  refine Polynomial.lacks_times ?_ (Polynomial.lacks_times ?_ lacking.2.2)
  all_goals exact Polynomial.lacks_power (by grind [Lacks, Polynomial.lacks])

theorem Lacks.mul (left : a.Lacks v) (right : b.Lacks v) : (a.mul b).Lacks v := by
  grind [Lacks, Factored.mul, Polynomial.lacks_times]

theorem Lacks.pow (lacking : a.Lacks v) (n : Nat) : (a.pow n).Lacks v := by
  grind [Lacks, Factored.pow, Polynomial.lacks_power]

theorem Lacks.complement (lacking : b.Lacks v) : (a.complement b).Lacks v := by
  grind [Lacks, Factored.complement]

end Factored

namespace Fraction

/-- A numerator and a denominator. -/
def cleared : Fraction → Factored × Factored
  | integer n => (⟨0, 0, .integer n⟩, ⟨0, 0, 1⟩)
  | var .X => (⟨1, 0, 1⟩, ⟨0, 0, 1⟩)
  | var .Y => (⟨0, 1, 1⟩, ⟨0, 0, 1⟩)
  | var v => (⟨0, 0, .var v⟩, ⟨0, 0, 1⟩)
  | add a b =>
    let (num_a, den_a) := a.cleared
    let (num_b, den_b) := b.cleared
    let left := num_a.mul (den_a.complement den_b)
    let right := num_b.mul (den_b.complement den_a)
    (⟨0, 0, left.expand + right.expand⟩, den_a.mul (den_a.complement den_b))
  | mul a b => (a.cleared.1.mul b.cleared.1, a.cleared.2.mul b.cleared.2)
  | pow a n => (a.cleared.1.pow n, a.cleared.2.pow n)
  | inverse a => (a.cleared.2, a.cleared.1)

/-- The numerator. It may share a factor with the denominator. -/
def num (a : Fraction) : Polynomial := a.cleared.1.expand

/-- The denominator. It is not zero where the fraction is defined. -/
def den (a : Fraction) : Polynomial := a.cleared.2.expand

variable {a b : Fraction}

theorem lacks_cleared (lacking : a.lacks v) : a.cleared.1.Lacks v ∧ a.cleared.2.Lacks v := by
  induction a with
  | integer n => simp [cleared, Factored.Lacks, Polynomial.lacks]
  | var u => cases u <;> simp_all [cleared, Factored.Lacks, Polynomial.lacks, lacks] <;> grind
  | add a b ih_a ih_b =>
    have ⟨left, right⟩ := Bool.and_eq_true_iff.1 lacking
    have ⟨num_a, den_a⟩ := ih_a left
    have ⟨num_b, den_b⟩ := ih_b right
    refine ⟨⟨fun _ => rfl, fun _ => rfl, ?_⟩, den_a.mul den_b.complement⟩
    exact Bool.and_eq_true_iff.2
      ⟨(num_a.mul den_b.complement).expand, (num_b.mul den_a.complement).expand⟩
  | mul a b ih_a ih_b =>
    have ⟨left, right⟩ := Bool.and_eq_true_iff.1 lacking
    exact ⟨(ih_a left).1.mul (ih_b right).1, (ih_a left).2.mul (ih_b right).2⟩
  | pow a n ih => exact ⟨(ih lacking).1.pow n, (ih lacking).2.pow n⟩
  | inverse a ih => exact (ih lacking).symm

theorem lacks_num (lacking : a.lacks v) : a.num.lacks v := (lacks_cleared lacking).1.expand

theorem lacks_den (lacking : a.lacks v) : a.den.lacks v := (lacks_cleared lacking).2.expand

variable [Domain L]

theorem Defined.cleared (defined : a.Defined w) :
    a.den.eval w ≠ 0 ∧ a.num.eval w = a.eval w * a.den.eval w := by
  unfold num den
  induction a with
  | integer n =>
    simp only [Fraction.cleared, Factored.eval_expand, eval, Polynomial.eval_one,
      Polynomial.eval_integer]
    grind
  | var u =>
    cases u <;> simp only [Fraction.cleared, Factored.eval_expand, eval, Polynomial.eval_one,
      Polynomial.eval_var] <;> grind
  | add a b ih_a ih_b =>
    have ⟨den_a, num_a⟩ := ih_a defined.1
    have ⟨den_b, num_b⟩ := ih_b defined.2
    have common := Factored.eval_complement (w := w) a.cleared.2 b.cleared.2
    simp only [Fraction.cleared, Factored.eval_mul, eval]
    refine ⟨mul_ne_zero den_a (Factored.complement_ne_zero den_b), ?_⟩
    rw [Factored.eval_expand, Polynomial.eval_add, Factored.eval_mul, Factored.eval_mul]
    grind only
  | mul a b ih_a ih_b =>
    have ⟨den_a, num_a⟩ := ih_a defined.1
    have ⟨den_b, num_b⟩ := ih_b defined.2
    simp only [Fraction.cleared, Factored.eval_mul, eval]
    exact ⟨mul_ne_zero den_a den_b, by grind only⟩
  | pow a n ih =>
    have ⟨den, num⟩ := ih defined
    simp only [Fraction.cleared, Factored.eval_pow, eval]
    exact ⟨pow_ne_zero den n, by rw [num, mul_pow]⟩
  | inverse a ih =>
    have ⟨den, num⟩ := ih defined.1
    have nonzero := defined.2
    simp only [Fraction.cleared, eval]
    exact ⟨num ▸ mul_ne_zero nonzero den, by grind only⟩

theorem Defined.den_ne_zero (defined : a.Defined w) : a.den.eval w ≠ 0 := defined.cleared.1

theorem Defined.num_eq (defined : a.Defined w) : a.num.eval w = a.eval w * a.den.eval w :=
  defined.cleared.2

theorem Defined.num_ne_zero_iff (defined : a.Defined w) : a.num.eval w ≠ 0 ↔ a.eval w ≠ 0 := by
  rw [defined.num_eq, mul_ne_zero_iff, and_iff_left defined.den_ne_zero]

/-- A polynomial that is zero exactly where the formula divides by zero. -/
def divisors : Fraction → Polynomial
  | integer _ | var _ => 1
  | add a b | mul a b => a.divisors * b.divisors
  | pow a _ => a.divisors
  | inverse a => a.divisors * a.num

theorem defined_iff_divisors : a.Defined w ↔ a.divisors.eval w ≠ 0 := by
  induction a with
  | integer | var => simpa [Defined, divisors] using one_ne_zero
  | inverse a ih =>
    rw [Defined, divisors, Polynomial.eval_mul, mul_ne_zero_iff, ← ih]
    exact and_congr_right fun defined => defined.num_ne_zero_iff.symm
  | _ => simp only [Defined, divisors, Polynomial.eval_mul, mul_ne_zero_iff, *]

theorem lacks_divisors (lacking : a.lacks v) : a.divisors.lacks v := by
  induction a <;> simp_all [divisors, lacks, lacks_num]

variable {L' : Type} [Field L'] [Domain L']

/-- A formula that is defined somewhere in one field is defined somewhere in every other. -/
theorem Defined.exists_point (defined : a.Defined w) : ∃ w' : Point L', a.Defined w' :=
  have ⟨w', nonzero⟩ := (Polynomial.nonZero_of_eval (defined_iff_divisors.1 defined)).exists_point
  ⟨w', defined_iff_divisors.2 nonzero⟩

/-- Equal fractions have equal values in every field. -/
theorem Equals.eval_eq (equal : a.Equals b) (left : a.Defined w) (right : b.Defined w) :
    a.eval w = b.eval w := by
  refine Classical.byContradiction fun different => ?_
  have apart : (1 / (a - b)).Defined w := by simp [left, right]; grind
  obtain ⟨point, apart⟩ := apart.exists_point (L' := Rat)
  have same := equal point
  simp at apart same
  grind

end Fraction

end Galwalk
