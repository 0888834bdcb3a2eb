import Galwalk.Algebra.Ring

/-!
# Polynomial functions of one variable

Over an infinite domain a polynomial is determined by its values, so functions serve for
polynomials. The coefficients may be confined to a subring.
-/

namespace Galwalk

variable {R : Type} [CommRing R]

/-- A subring of `R`. -/
structure Subring (R : Type) [CommRing R] where
  Has : R → Prop
  has_ofInt (n : Int) : Has (ofInt n)
  has_add {a b : R} : Has a → Has b → Has (a + b)
  has_mul {a b : R} : Has a → Has b → Has (a * b)

/-- All of `R`, as a subring. -/
def Subring.whole : Subring R :=
  ⟨fun _ => True, fun _ => trivial, fun _ _ => trivial, fun _ _ => trivial⟩

theorem Subring.has_zero (A : Subring R) : A.Has 0 := by simpa using A.has_ofInt 0

theorem Subring.has_one (A : Subring R) : A.Has 1 := by simpa using A.has_ofInt 1

theorem Subring.has_neg (A : Subring R) {a : R} (member : A.Has a) : A.Has (-a) := by
  have product := A.has_mul (A.has_ofInt (-1)) member
  rwa [show ofInt (-1) * a = -a by rw [ofInt_neg, ofInt_one]; grind] at product

/-- `f` is a polynomial over `A` of degree less than `n`, by Horner's rule. -/
def DegreeBelow (A : Subring R) : Nat → (R → R) → Prop
  | 0, f => ∀ z, f z = 0
  | n + 1, f => ∃ c g, A.Has c ∧ DegreeBelow A n g ∧ ∀ z, f z = c + z * g z

namespace DegreeBelow

variable {A : Subring R} {m n : Nat} {f g : R → R} {c : R}

theorem congr (low : DegreeBelow A n f) (same : ∀ z, f z = g z) : DegreeBelow A n g :=
  funext same ▸ low

theorem zero : ∀ {n : Nat}, DegreeBelow A n fun _ => 0
  | 0 => fun _ => rfl
  | _ + 1 => ⟨0, _, A.has_zero, zero, by grind⟩

theorem const (member : A.Has c) : DegreeBelow A 1 fun _ => c :=
  ⟨c, _, member, zero, by grind⟩

theorem id : DegreeBelow A 2 fun z => z :=
  ⟨0, _, A.has_zero, const A.has_one, by grind⟩

theorem mono (low : DegreeBelow A m f) (le : m ≤ n) : DegreeBelow A n f := by
  induction m generalizing n f with
  | zero => exact zero.congr fun z => (low z).symm
  | succ m ih =>
    obtain ⟨c, g, member, rest, horner⟩ := low
    obtain ⟨n, rfl⟩ : ∃ k, n = k + 1 := ⟨n - 1, by omega⟩
    exact ⟨c, g, member, ih rest (by omega), horner⟩

theorem add (left : DegreeBelow A n f) (right : DegreeBelow A n g) :
    DegreeBelow A n fun z => f z + g z := by
  induction n generalizing f g with
  | zero => exact fun z => by grind [left z, right z]
  | succ n ih =>
    obtain ⟨c, f', has_c, low_f, horner_f⟩ := left
    obtain ⟨d, g', has_d, low_g, horner_g⟩ := right
    exact ⟨c + d, _, A.has_add has_c has_d, ih low_f low_g, by grind⟩

theorem scale (member : A.Has c) (low : DegreeBelow A n f) : DegreeBelow A n fun z => c * f z := by
  induction n generalizing f with
  | zero => exact fun z => by grind [low z]
  | succ n ih =>
    obtain ⟨d, g, has_d, rest, horner⟩ := low
    exact ⟨c * d, _, A.has_mul member has_d, ih rest, by grind⟩

theorem mul (left : DegreeBelow A m f) (right : DegreeBelow A n g) :
    DegreeBelow A (n + m) fun z => f z * g z := by
  induction m generalizing f with
  | zero => exact zero.congr fun z => by grind [left z]
  | succ m ih =>
    obtain ⟨c, f', member, rest, horner⟩ := left
    have high : DegreeBelow A (n + m + 1) fun z => z * (f' z * g z) :=
      ⟨0, _, A.has_zero, ih rest, by grind⟩
    exact (((right.scale member).mono (by omega)).add high).congr (by grind)

/-- The factor theorem. -/
theorem factor (low : DegreeBelow .whole (n + 1) f) (a : R) :
    ∃ g, DegreeBelow .whole n g ∧ ∀ z, f z = f a + (z - a) * g z := by
  induction n generalizing f with
  | zero =>
    obtain ⟨c, g, -, vanishes, horner⟩ := low
    exact ⟨_, zero, fun z => by grind [vanishes z, vanishes a]⟩
  | succ n ih =>
    obtain ⟨c, g, -, rest, horner⟩ := low
    obtain ⟨quotient, lower, division⟩ := ih rest
    refine ⟨fun z => g a + z * quotient z, ⟨g a, quotient, trivial, lower, fun _ => rfl⟩, ?_⟩
    intro z
    rw [horner z, horner a, division z]
    grind only

/-- A polynomial of degree less than `n` with `n` distinct roots is zero. -/
theorem eq_zero_of_roots [Domain R] (low : DegreeBelow .whole n f) (root : Nat → R)
    (distinct : ∀ i j, i < j → j < n → root i ≠ root j) (vanishes : ∀ i < n, f (root i) = 0) :
    ∀ z, f z = 0 := by
  induction n generalizing f with
  | zero => exact low
  | succ n ih =>
    obtain ⟨g, lower, division⟩ := low.factor (root n)
    rw [vanishes n (by omega)] at division
    have keeps_roots (i : Nat) (earlier : i < n) : g (root i) = 0 := by
      have apart := distinct i n earlier (by omega)
      have zero := vanishes i (by omega)
      exact eq_zero_of_mul (a := root i - root n) (by grind only)
        (by grind only [division (root i)])
    intro z
    rw [division, ih lower (fun i j lt _ => distinct i j lt (by omega)) keeps_roots]
    grind only

end DegreeBelow

/-- `f` is a polynomial with coefficients in `A`. -/
def IsPolynomialOver (A : Subring R) (f : R → R) : Prop := ∃ n, DegreeBelow A n f

/-- `f` is a polynomial function. -/
abbrev IsPolynomial (f : R → R) : Prop := IsPolynomialOver .whole f

namespace IsPolynomialOver

variable {A : Subring R} {f g : R → R}

theorem congr (polynomial : IsPolynomialOver A f) (same : ∀ z, f z = g z) : IsPolynomialOver A g :=
  funext same ▸ polynomial

theorem of_member {c : R} (member : A.Has c) : IsPolynomialOver A fun _ => c := ⟨1, .const member⟩

theorem const (c : R) : IsPolynomial fun _ => c := of_member trivial

theorem id : IsPolynomialOver A fun z => z := ⟨2, .id⟩

theorem add : IsPolynomialOver A f → IsPolynomialOver A g → IsPolynomialOver A fun z => f z + g z
  | ⟨m, left⟩, ⟨n, right⟩ => ⟨m + n, (left.mono (by omega)).add (right.mono (by omega))⟩

theorem mul : IsPolynomialOver A f → IsPolynomialOver A g → IsPolynomialOver A fun z => f z * g z
  | ⟨_, left⟩, ⟨_, right⟩ => ⟨_, left.mul right⟩

theorem sub (left : IsPolynomialOver A f) (right : IsPolynomialOver A g) :
    IsPolynomialOver A fun z => f z - g z :=
  (left.add ((of_member (A.has_neg A.has_one)).mul right)).congr (by grind)

theorem pow (polynomial : IsPolynomialOver A f) : ∀ n : Nat, IsPolynomialOver A fun z => f z ^ n
  | 0 => (of_member A.has_one).congr fun _ => (pow_zero _).symm
  | n + 1 => ((polynomial.pow n).mul polynomial).congr fun _ => (pow_succ _ n).symm

theorem comp (outer : IsPolynomialOver A f) (inner : IsPolynomialOver A g) :
    IsPolynomialOver A fun z => f (g z) := by
  obtain ⟨n, low⟩ := outer
  induction n generalizing f with
  | zero => exact (of_member A.has_zero).congr fun z => (low (g z)).symm
  | succ n ih =>
    obtain ⟨c, rest, member, lower, horner⟩ := low
    exact ((of_member member).add (inner.mul (ih lower))).congr fun z => (horner (g z)).symm

/-- The factor theorem. -/
theorem factor (polynomial : IsPolynomial f) (a : R) :
    ∃ g, IsPolynomial g ∧ ∀ z, f z = f a + (z - a) * g z :=
  have ⟨n, low⟩ := polynomial
  have ⟨g, lower, division⟩ := (low.mono (Nat.le_succ n)).factor a
  ⟨g, ⟨n, lower⟩, division⟩

/-- A polynomial that is not zero is a power of the variable, times one that is not zero at 0. -/
theorem exists_order (polynomial : IsPolynomialOver A f) {a : R} (nonzero : f a ≠ 0) :
    ∃ (order : Nat) (g : R → R), IsPolynomialOver A g ∧ g 0 ≠ 0 ∧ ∀ z, f z = z ^ order * g z := by
  obtain ⟨n, low⟩ := polynomial
  induction n generalizing f with
  | zero => exact absurd (low a) nonzero
  | succ n ih =>
    by_cases at_zero : f 0 = 0
    · obtain ⟨c, rest, -, lower, horner⟩ := low
      have no_constant : c = 0 := by grind only [horner 0]
      obtain ⟨order, g, polynomial, leading, split⟩ := ih (by grind only [horner a]) lower
      refine ⟨order + 1, g, polynomial, leading, fun z => ?_⟩
      rw [horner, split, no_constant, pow_succ]
      grind only
    · exact ⟨0, f, ⟨_, low⟩, at_zero, fun z => by rw [pow_zero]; grind only⟩

/-- A polynomial that is not zero is not zero at some positive multiple of any step but 0. -/
theorem exists_multiple [Domain R] (polynomial : IsPolynomial f) {a step : R} (nonzero : f a ≠ 0)
    (moves : step ≠ 0) : ∃ n : Int, 0 < n ∧ f (step * ofInt n) ≠ 0 := by
  obtain ⟨n, low⟩ := polynomial
  refine Classical.byContradiction fun none => nonzero ?_
  refine low.eq_zero_of_roots (fun k => step * ofInt (k + 1)) (fun _ _ _ _ equal => ?_) ?_ a
  · have := ofInt_injective (cancel_left moves equal)
    omega
  · exact fun k _ => Classical.not_not.1 fun here => none ⟨k + 1, by omega, here⟩

/-- In particular it is not zero at some positive integer. -/
theorem exists_integer [Domain R] (polynomial : IsPolynomial f) {a : R} (nonzero : f a ≠ 0) :
    ∃ n : Int, 0 < n ∧ f (ofInt n) ≠ 0 := by
  simpa only [Lean.Grind.Semiring.one_mul] using polynomial.exists_multiple nonzero one_ne_zero

/-- Two polynomials that are not zero are both not zero somewhere. -/
theorem exists_both_ne_zero [Domain R] (left : IsPolynomial f) (right : IsPolynomial g) {a b : R}
    (at_a : f a ≠ 0) (at_b : g b ≠ 0) : ∃ z, f z ≠ 0 ∧ g z ≠ 0 := by
  obtain ⟨i, f', polynomial_f, leading_f, split_f⟩ := left.exists_order at_a
  obtain ⟨j, g', polynomial_g, leading_g, split_g⟩ := right.exists_order at_b
  obtain ⟨n, positive, product⟩ :=
    (polynomial_f.mul polynomial_g).exists_integer (mul_ne_zero leading_f leading_g)
  have ⟨first, second⟩ := mul_ne_zero_iff.1 product
  have nonzero : (ofInt n : R) ≠ 0 := ofInt_ne_zero (by omega)
  refine ⟨ofInt n, ?_, ?_⟩
  · exact split_f _ ▸ mul_ne_zero (pow_ne_zero nonzero i) first
  · exact split_g _ ▸ mul_ne_zero (pow_ne_zero nonzero j) second

end IsPolynomialOver

end Galwalk
