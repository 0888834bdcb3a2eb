import Galwalk.Algebra.Algebraic
import Galwalk.Algebra.Clearing

/-!
# Algebraically independent coordinates

At a point with independent coordinates, a fraction behaves as it does at almost every point.
-/

namespace Galwalk

variable {L L' : Type} [Field L] [Field L'] {w : Point L} {u v : Variable}

/-- The coordinates of `w` other than `v` are algebraically independent over the rationals. -/
def IndependentExcept (v : Variable) (w : Point L) : Prop :=
  ∀ a : Polynomial, a.lacks v → a.NonZero → a.eval w ≠ 0

/-- All the coordinates of `w` are algebraically independent over the rationals. -/
def Independent (w : Point L) : Prop := ∀ a : Polynomial, a.NonZero → a.eval w ≠ 0

theorem Independent.except (independent : Independent w) (v : Variable) : IndependentExcept v w :=
  fun a _ => independent a

/-- An identity at an independent point holds everywhere. -/
theorem Independent.eval_eq_zero [Domain L] (independent : Independent w) {a : Polynomial}
    (zero : a.eval w = 0) (other : Point L) : a.eval other = 0 :=
  Classical.not_not.1 fun nonzero => independent a (Polynomial.nonZero_of_eval nonzero) zero

theorem Fraction.has_eval {F : Subfield L} {a : Fraction} (members : ∀ v, a.lacks v ∨ F.Has (w v)) :
    F.Has (a.eval w) := by
  induction a with
  | integer n => exact F.has_ofInt n
  | var v => simpa [lacks, eval] using members v
  | add a b ih_a ih_b => exact F.has_add (ih_a (by grind [lacks])) (ih_b (by grind [lacks]))
  | mul a b ih_a ih_b => exact F.has_mul (ih_a (by grind [lacks])) (ih_b (by grind [lacks]))
  | pow a n ih => exact Subring.has_polynomial (fun _ => id) (.pow .id n) (ih members)
  | inverse a ih => exact F.has_inv (ih members)

/-- The field that the coordinates of `w` other than `u` and `v` generate. -/
def fieldWithout (u v : Variable) (w : Point L) : Subfield L where
  Has c := ∃ a : Fraction, a.lacks u ∧ a.lacks v ∧ a.Defined w ∧ a.eval w = c
  has_ofInt n := ⟨.integer n, rfl, rfl, trivial, rfl⟩
  has_add := fun ⟨a, left⟩ ⟨b, right⟩ => ⟨a + b, by simp [left, right]⟩
  has_mul := fun ⟨a, left⟩ ⟨b, right⟩ => ⟨a * b, by simp [left, right]⟩
  has_inv {c} := fun ⟨a, lacks_u, lacks_v, defined, value⟩ => by
    by_cases zero : c = 0
    · exact ⟨a, lacks_u, lacks_v, defined, by grind only⟩
    · exact ⟨.inverse a, lacks_u, lacks_v, ⟨defined, value ▸ zero⟩, value ▸ rfl⟩

theorem fieldWithout_has {other : Variable} (not_u : other ≠ u) (not_v : other ≠ v) :
    (fieldWithout u v w).Has (w other) :=
  ⟨.var other, decide_eq_true not_u, decide_eq_true not_v, trivial, rfl⟩

/-- A polynomial over that field is a fraction in the variable `v`. -/
theorem exists_fraction (different : v ≠ u) {f : L → L}
    (polynomial : IsPolynomialOver (fieldWithout u v w).toSubring f) :
    ∃ a : Fraction, a.lacks u ∧ ∀ z, a.Defined (w.set v z) ∧ a.eval (w.set v z) = f z := by
  obtain ⟨n, low⟩ := polynomial
  induction n generalizing f with
  | zero => exact ⟨.integer 0, rfl, fun z => ⟨trivial, ofInt_zero.trans (low z).symm⟩⟩
  | succ n ih =>
    obtain ⟨c, g, ⟨a, lacks_u, lacks_v, defined, value⟩, lower, horner⟩ := low
    obtain ⟨b, lacking, rest⟩ := ih lower
    refine ⟨a + .var v * b, by simp [Fraction.lacks, *], fun z => ?_⟩
    simp [Fraction.Defined, Fraction.eval, Fraction.eval_set, Fraction.defined_set, *]

namespace IndependentExcept

theorem set (independent : IndependentExcept v w) (z : L) : IndependentExcept v (w.set v z) :=
  fun a lacking nonzero => Polynomial.eval_set lacking w z ▸ independent a lacking nonzero

variable [Domain L] [Domain L'] (independent : IndependentExcept v w) {a : Fraction} {w' : Point L'}
include independent

/-- What is defined anywhere is defined here. -/
theorem defined (lacking : a.lacks v) (elsewhere : a.Defined w') : a.Defined w :=
  Fraction.defined_iff_divisors.2 <| independent _ (Fraction.lacks_divisors lacking) <|
    Polynomial.nonZero_of_eval (Fraction.defined_iff_divisors.1 elsewhere)

/-- What is not zero somewhere is not zero here. -/
theorem ne_zero (lacking : a.lacks v) (defined : a.Defined w') (nonzero : a.eval w' ≠ 0) :
    a.eval w ≠ 0 :=
  (independent.defined (a := .inverse a) lacking ⟨defined, nonzero⟩).2

/-- A polynomial that is not zero stays so as a polynomial in `v`. -/
theorem exists_ne_zero {a : Polynomial} (nonzero : a.NonZero) :
    ∃ n : Int, a.eval (w.set v (ofInt n)) ≠ 0 := by
  obtain ⟨point, there⟩ := nonzero.exists_point (R := Rat)
  obtain ⟨n, -, still⟩ := (a.isPolynomial point v).exists_integer (a := point v) (by simpa)
  have here := independent.ne_zero (a := a.toFraction.substitute v (.integer n)) (w' := point)
    (Fraction.lacks_substitute rfl (.inl rfl))
    ((Fraction.defined_substitute (b := .integer n) trivial).2 (by simp))
    (by simpa [Fraction.eval] using still)
  exact ⟨n, by simpa [Fraction.eval] using here⟩

/-- Adding an integer to a coordinate keeps the coordinates independent. -/
theorem shift (u : Variable) (n : Int) : IndependentExcept v (w.set u (w u + ofInt n)) := by
  by_cases same : u = v
  · exact same ▸ independent.set _
  intro a lacking nonzero
  obtain ⟨point, there⟩ := nonzero.exists_point (R := Rat)
  have back : point u - ofInt n + ofInt n = point u := by grind only
  have here := independent.ne_zero (a := a.toFraction.substitute u (.var u + .integer n))
    (w' := point.set u (point u - ofInt n))
    (Fraction.lacks_substitute (by simpa [Fraction.lacks]) (by simp [lacking]))
    ((Fraction.defined_substitute (by simp [Fraction.Defined])).2 (by simp))
    (by simpa [Fraction.eval, back] using there)
  simpa [Fraction.eval] using here

end IndependentExcept

/-- The numerator of the change in a fraction when the coordinate `v` becomes `z`. -/
def Fraction.change {R : Type} [CommRing R] (a : Fraction) (w : Point R) (v : Variable) (z : R) :
    R :=
  a.num.eval (w.set v z) * a.den.eval w - a.num.eval w * a.den.eval (w.set v z)

theorem Fraction.isPolynomial_change {R : Type} [CommRing R] (a : Fraction) (w : Point R)
    (v : Variable) : IsPolynomial (a.change w v) :=
  .sub (.mul (a.num.isPolynomial w v) (.const _)) (.mul (.const _) (a.den.isPolynomial w v))

theorem Fraction.change_eq_zero_iff [Domain L] {a : Fraction} {z : L} (before : a.Defined w)
    (after : a.Defined (w.set v z)) : a.change w v z = 0 ↔ a.eval (w.set v z) = a.eval w := by
  have nonzero := mul_ne_zero before.den_ne_zero after.den_ne_zero
  rw [change, before.num_eq, after.num_eq]
  exact ⟨fun zero => cancel_left nonzero (by grind only), by grind only⟩

/-- A fraction that depends on `u` does so at every independent point. -/
theorem IndependentExcept.varies [Domain L] (independent : IndependentExcept v w) {a : Fraction}
    (lacking : a.lacks v) (depends : a.DependsOn u) : ∃ n : Int, a.change w u (ofInt n) ≠ 0 := by
  obtain ⟨first, second, agree, before, after, different⟩ := depends
  have moved : second = Point.set first u (second u) := by grind [Point.set]
  simp only [Fraction.definedAt_iff, Fraction.value_eq_eval] at before after different
  rw [moved] at after different
  obtain ⟨n, -, nonzero⟩ := (a.isPolynomial_change first u).exists_integer
    (mt (Fraction.change_eq_zero_iff before after).1 different.symm)
  let fixed (part : Polynomial) := part.toFraction.substitute u (.integer n)
  have lacks_fixed {part : Polynomial} (lacking : part.lacks v) : (fixed part).lacks v :=
    Fraction.lacks_substitute rfl (by simp [lacking])
  have defined_fixed (part : Polynomial) : (fixed part).Defined first :=
    (Fraction.defined_substitute (b := .integer n) trivial).2 (by simp)
  have here := independent.ne_zero (w' := first)
    (a := fixed a.num * a.den.toFraction - a.num.toFraction * fixed a.den)
    (by simp [lacks_fixed, Fraction.lacks_num, Fraction.lacks_den, lacking])
    (by simp [defined_fixed])
    (by simpa [fixed, Fraction.eval, Fraction.change] using nonzero)
  exact ⟨n, by simpa [fixed, Fraction.eval, Fraction.change] using here⟩

end Galwalk
