import Galwalk.Algebra.Kronecker

/-!
# Testing that a polynomial is zero

Lean's kernel multiplies large integers fast, and walks along lists slowly. So the test computes the
value at Kronecker's point as one integer. With many variables that integer would be huge and almost
all its digits zero, and then the test lists the other digits instead.
-/

namespace Galwalk.Kronecker

/-- With 2^(place v) for each variable `v`, a power of two that divides every term. -/
def shift (place : Variable → Nat) : Polynomial → Nat
  | .integer _ => 0
  | .var v => place v
  | .add a b => (shift place a).sub ((shift place a).sub (shift place b))
  | .mul a b => (shift place a).add (shift place b)
  | .pow a n => (shift place a).mul n

/-- The value without that power of two, so that a monomial stays a small number. -/
def mantissa (place : Variable → Nat) : Polynomial → Int
  | .integer n => n
  | .var _ => 1
  | .add a b =>
    (mantissa place a <<< (shift place a).sub (shift place b)).add
      (mantissa place b <<< (shift place b).sub (shift place a))
  | .mul a b => (mantissa place a).mul (mantissa place b)
  | .pow a n => mantissa place a ^ n

theorem eval_eq_mantissa (place : Variable → Nat) (a : Polynomial) :
    a.eval (fun v => (2 : Int) ^ place v) = mantissa place a * 2 ^ shift place a := by
  induction a with
  | integer | var => simp [Polynomial.eval, mantissa, shift]
  | add a b left right =>
    simp only [Polynomial.eval, mantissa, shift, left, right, Int.add_def, Nat.sub_eq,
      Int.shiftLeft_eq, Int.add_mul, Int.mul_assoc, ← Int.pow_add]
    congr 3 <;> omega
  | mul a b left right =>
    simp only [Polynomial.eval, mantissa, shift, left, right, Int.mul_def, Nat.add_eq, Int.pow_add]
    ac_rfl
  | pow a n base =>
    simp only [Polynomial.eval, mantissa, shift, base, Nat.mul_eq, Int.mul_pow, Int.pow_mul]

/-- The digits that are not zero, each after its place, with the lowest place first. -/
abbrev Digits := List (Nat × Int)

/-- The number that they stand for. -/
def Digits.value (base : Int) : Digits → Int
  | [] => 0
  | (place, digit) :: rest => digit * base ^ place + value base rest

/-- The sum, without carries. It is right for any fuel, and in order if there is enough. -/
def merge : (fuel : Nat) → Digits → Digits → Digits
  | fuel + 1, (i, c) :: left, (j, d) :: right =>
    bif i.blt j then (i, c) :: merge fuel left ((j, d) :: right)
    else bif j.blt i then (j, d) :: merge fuel ((i, c) :: left) right
    else bif c.add d == 0 then merge fuel left right
    else (i, c.add d) :: merge fuel left right
  | _, left, right => left ++ right

/-- More steps than any computer will take. -/
def ampleFuel : Nat := 1000000000000000

/-- The product, without carries. It merges once for each digit of `left`. -/
def convolve (left right : Digits) : Digits :=
  left.foldr (init := []) fun (i, c) => merge ampleFuel (right.map fun (j, d) => (i.add j, c.mul d))

/-- The digits of the value, with base^(place v) for each variable `v`. -/
def digits (place : Variable → Nat) : Polynomial → Digits
  | .integer n => bif n == 0 then [] else [(0, n)]
  | .var v => [(place v, 1)]
  | .add a b => merge ampleFuel (digits place a) (digits place b)
  | .mul a b =>
    let (left, right) := (digits place a, digits place b)
    bif left.length.ble right.length then convolve left right else convolve right left
  | .pow a n => n.repeat (convolve (digits place a)) [(0, 1)]

theorem value_merge (base : Int) (fuel : Nat) (left right : Digits) :
    (merge fuel left right).value base = left.value base + right.value base := by
  fun_induction merge with
  | case5 _ left right other =>
    clear other
    induction left <;> grind [Digits.value]
  | _ =>
    simp only [← Bool.not_eq_true, Nat.blt_eq, Int.add_def, beq_iff_eq] at *
    grind only [Digits.value]

theorem value_convolve (base : Int) (left right : Digits) :
    (convolve left right).value base = left.value base * right.value base := by
  induction left with
  | nil => simp [convolve, Digits.value]
  | cons first rest ih =>
    rw [convolve, List.foldr_cons, ← convolve, value_merge, ih, Digits.value, Int.add_mul]
    congr 1
    clear ih
    induction right <;> simp_all [Digits.value, Int.pow_add]
    grind only

theorem value_digits (base : Int) (place : Variable → Nat) (a : Polynomial) :
    (digits place a).value base = a.eval fun v => base ^ place v := by
  induction a with
  | integer n => by_cases zero : n = 0 <;> simp [digits, Digits.value, Bool.cond_eq_ite, zero]
  | pow a n ih =>
    induction n <;>
      simp_all [digits, Polynomial.eval, Nat.repeat, Digits.value, value_convolve, Int.pow_succ']
  | mul a b left right =>
    simp only [digits, Bool.cond_eq_ite]
    split <;> simp [Polynomial.eval, value_convolve, left, right, Int.mul_comm]
  | _ => simp [digits, Polynomial.eval, Digits.value, value_merge, *]

/-- The base is 2 to this power. -/
def bitsPerDigit (a : Polynomial) : Nat := (norm a).log2 + 1

/-- Whether the value at Kronecker's point takes at most 2^28 bits, which are 32 MiB. -/
def fitsInMemory (a : Polynomial) : Bool :=
  (variableList a).foldr (fun v bits => (degree a v + 1) * bits) (bitsPerDigit a) ≤ 2 ^ 28

end Kronecker

open Kronecker

/-- The formula is zero at Kronecker's point. -/
def Polynomial.isZero (a : Polynomial) : Bool :=
  bif fitsInMemory a then mantissa (fun v => bitsPerDigit a * place a v) a == 0
  else (digits (place a) a).isEmpty

theorem Polynomial.eval_of_isZero {R : Type} [CommRing R] [Domain R] {a : Polynomial}
    (zero : a.isZero) (w : Point R) : a.eval w = 0 := by
  refine eval_eq_zero (Kronecker.eval_eq_zero (base := 2 ^ bitsPerDigit a) Nat.lt_log2_self ?_) w
  cases fits : fitsInMemory a <;> simp only [isZero, fits, cond] at zero
  · rw [← value_digits, List.isEmpty_iff.1 zero, Digits.value]
  · simp only [Int.natCast_pow, Int.cast_ofNat_Int, ← Int.pow_mul]
    rw [eval_eq_mantissa, eq_of_beq zero, Int.zero_mul]

end Galwalk
