import Galwalk.Algebra.Polynomial

/-!
# Fractions in any field

The definitions evaluate a fraction at rational points only. The proofs need its values in larger
fields too.
-/

namespace Galwalk

variable {L : Type} [Field L]

namespace Fraction

instance : NatPow Fraction := ⟨pow⟩

/-- The value at a point of any field. -/
def eval (w : Point L) : Fraction → L
  | integer n => ofInt n
  | var v => w v
  | add a b => a.eval w + b.eval w
  | mul a b => a.eval w * b.eval w
  | pow a n => a.eval w ^ n
  | inverse a => (a.eval w)⁻¹

/-- The formula does not divide by zero at a point of any field. -/
def Defined (w : Point L) : Fraction → Prop
  | integer _ | var _ => True
  | add a b | mul a b => a.Defined w ∧ b.Defined w
  | pow a _ => a.Defined w
  | inverse a => a.Defined w ∧ a.eval w ≠ 0

@[simp] theorem value_eq_eval (w : Point Rat) (a : Fraction) : a.value w = a.eval w := by
  induction a with
  | integer n => rfl
  | _ => grind [value, eval]

@[simp] theorem definedAt_iff (w : Point Rat) (a : Fraction) : a.DefinedAt w ↔ a.Defined w := by
  induction a <;> simp [DefinedAt, Defined, *]

section
variable (w : Point L) (v : Variable) (a b : Fraction)

@[simp] theorem eval_one : eval w 1 = 1 := ofInt_one
@[simp] theorem eval_add : (a + b).eval w = a.eval w + b.eval w := rfl
@[simp] theorem eval_mul : (a * b).eval w = a.eval w * b.eval w := rfl
@[simp] theorem eval_pow (n : Nat) : (a ^ n).eval w = a.eval w ^ n := rfl

@[simp] theorem eval_sub : (a - b).eval w = a.eval w - b.eval w := by
  show a.eval w + ofInt (-1) * b.eval w = _
  rw [ofInt_neg, ofInt_one]
  grind

@[simp] theorem eval_div : (a / b).eval w = a.eval w / b.eval w :=
  (Lean.Grind.Field.div_eq_mul_inv _ _).symm

@[simp] theorem defined_numeral (n : Nat) : Defined w (no_index (OfNat.ofNat n)) := trivial
@[simp] theorem defined_add : (a + b).Defined w ↔ a.Defined w ∧ b.Defined w := .rfl
@[simp] theorem defined_mul : (a * b).Defined w ↔ a.Defined w ∧ b.Defined w := .rfl
@[simp] theorem defined_pow (n : Nat) : (a ^ n).Defined w ↔ a.Defined w := .rfl

@[simp] theorem defined_sub : (a - b).Defined w ↔ a.Defined w ∧ b.Defined w :=
  and_congr_right' (and_iff_right trivial)

@[simp] theorem defined_div : (a / b).Defined w ↔ a.Defined w ∧ b.Defined w ∧ b.eval w ≠ 0 := .rfl

@[simp] theorem lacks_add : (a + b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_sub : (a - b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_mul : (a * b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_div : (a / b).lacks v = (a.lacks v && b.lacks v) := rfl

@[simp] theorem eval_kernel : (kernel a).eval w = 1 - w .t * a.eval w := by simp [kernel, t, eval]

@[simp] theorem defined_kernel : (kernel a).Defined w ↔ a.Defined w := by simp [kernel, t, Defined]

end

variable {a b : Fraction} {v : Variable}

theorem eval_set (lacking : a.lacks v) (w : Point L) (z : L) : a.eval (w.set v z) = a.eval w := by
  induction a <;> simp_all [eval, lacks]

theorem defined_set (lacking : a.lacks v) (w : Point L) (z : L) :
    a.Defined (w.set v z) ↔ a.Defined w := by
  induction a <;> simp_all [Defined, lacks, eval_set]

/-- The formula with `b` written for the variable `v`. -/
def substitute (a : Fraction) (v : Variable) (b : Fraction) : Fraction :=
  match a with
  | integer n => integer n
  | var u => if u = v then b else var u
  | add left right => add (left.substitute v b) (right.substitute v b)
  | mul left right => mul (left.substitute v b) (right.substitute v b)
  | pow base n => pow (base.substitute v b) n
  | inverse a => inverse (a.substitute v b)

@[simp] theorem eval_substitute (w : Point L) :
    (a.substitute v b).eval w = a.eval (w.set v (b.eval w)) := by
  induction a <;> grind [substitute, eval, Point.set]

theorem defined_substitute {w : Point L} (defined : b.Defined w) :
    (a.substitute v b).Defined w ↔ a.Defined (w.set v (b.eval w)) := by
  induction a <;> grind [substitute, Defined, eval_substitute]

theorem lacks_substitute {u : Variable} (inner : b.lacks u) (outer : u = v ∨ a.lacks u) :
    (a.substitute v b).lacks u := by
  induction a <;> grind [substitute, lacks]

end Fraction

/-- A polynomial as a fraction. -/
def Polynomial.toFraction : Polynomial → Fraction
  | integer n => .integer n
  | var v => .var v
  | add a b => .add a.toFraction b.toFraction
  | mul a b => .mul a.toFraction b.toFraction
  | pow a n => .pow a.toFraction n

@[simp] theorem Polynomial.eval_toFraction (w : Point L) (a : Polynomial) :
    a.toFraction.eval w = a.eval w := by
  induction a <;> simp [toFraction, Fraction.eval, eval, *]

@[simp] theorem Polynomial.defined_toFraction (w : Point L) (a : Polynomial) :
    a.toFraction.Defined w := by
  induction a <;> simp [toFraction, Fraction.Defined, *]

@[simp] theorem Polynomial.lacks_toFraction (v : Variable) (a : Polynomial) :
    a.toFraction.lacks v = a.lacks v := by
  induction a <;> simp [toFraction, Fraction.lacks, lacks, *]

/-- A quotient of two polynomials, which is how a witness gives a fraction. -/
structure Ratio where
  num : Polynomial
  den : Polynomial

/-- A quotient of polynomials as a fraction. -/
def Ratio.toFraction (a : Ratio) : Fraction := a.num.toFraction / a.den.toFraction

@[simp] theorem Ratio.eval_toFraction (w : Point L) (a : Ratio) :
    a.toFraction.eval w = a.num.eval w / a.den.eval w := by simp [toFraction]

@[simp] theorem Ratio.defined_toFraction (w : Point L) (a : Ratio) :
    a.toFraction.Defined w ↔ a.den.eval w ≠ 0 := by simp [toFraction]

@[simp] theorem Ratio.lacks_toFraction (v : Variable) (a : Ratio) :
    a.toFraction.lacks v = (a.num.lacks v && a.den.lacks v) := by simp [toFraction]

end Galwalk
