import Galwalk.Definitions
import Galwalk.Algebra.Univariate

/-!
# Polynomials with integer coefficients

A polynomial is a formula without division, so it has a value in any ring. If it vanishes at all
integer points, then it vanishes in every domain.
-/

namespace Galwalk

/-- A value in `R` for each variable. -/
abbrev Point (R : Type) := Variable → R

/-- The point with the value of `v` replaced. -/
def Point.set {R : Type} (w : Point R) (v : Variable) (z : R) : Point R :=
  fun u => if u = v then z else w u

section
variable {R : Type} (w : Point R) (v : Variable) (z z' : R)

@[simp] theorem Point.set_same : w.set v z v = z := if_pos rfl

@[simp] theorem Point.set_other {u : Variable} (other : u ≠ v) : w.set v z u = w u := if_neg other

@[simp] theorem Point.set_self : w.set v (w v) = w := by grind [Point.set]

@[simp] theorem Point.set_set : (w.set v z).set v z' = w.set v z' := by grind [Point.set]

theorem Point.set_comm {u : Variable} (other : u ≠ v) :
    (w.set v z).set u z' = (w.set u z').set v z := by grind [Point.set]

theorem Point.comp_set {R' : Type} (f : R → R') : f ∘ w.set v z = Point.set (f ∘ w) v (f z) := by
  grind [Point.set]

/-- The point with X and Y replaced. It keeps t and the parameters. -/
def Point.withPair (x y : R) : Point R := (w.set .X x).set .Y y

variable (x y : R)

@[simp] theorem Point.withPair_X : w.withPair x y .X = x := rfl

@[simp] theorem Point.withPair_Y : w.withPair x y .Y = y := rfl

@[simp] theorem Point.withPair_self : w.withPair (w .X) (w .Y) = w := by simp [withPair]

@[simp] theorem Point.withPair_set_X : (w.withPair x y).set .X z = w.withPair z y := by
  funext v
  cases v <;> rfl

@[simp] theorem Point.withPair_set_Y : (w.withPair x y).set .Y z = w.withPair x z := by
  simp [withPair]

@[simp] theorem Point.withPair_withPair : (w.withPair x y).withPair z z' = w.withPair z z' := by
  funext v
  cases v <;> rfl

theorem Point.set_t_withPair : (w.set .t z).withPair x y = (w.withPair x y).set .t z := by
  funext v
  cases v <;> rfl

theorem Point.comp_withPair {R' : Type} (f : R → R') :
    f ∘ w.withPair x y = Point.withPair (f ∘ w) (f x) (f y) := by simp [withPair, comp_set]

end

/-- A formula without division. -/
inductive Polynomial
  | integer (n : Int)
  | var (v : Variable)
  | add (a b : Polynomial)
  | mul (a b : Polynomial)
  | pow (a : Polynomial) (n : Nat)

namespace Polynomial

instance (n : Nat) : OfNat Polynomial n := ⟨integer n⟩
instance : Add Polynomial := ⟨add⟩
instance : Mul Polynomial := ⟨mul⟩
instance : NatPow Polynomial := ⟨pow⟩
instance : Sub Polynomial := ⟨fun a b => a + integer (-1) * b⟩

variable {R R' : Type} [CommRing R] [CommRing R']

/-- The value at a point. -/
def eval (w : Point R) : Polynomial → R
  | integer n => ofInt n
  | var v => w v
  | add a b => a.eval w + b.eval w
  | mul a b => a.eval w * b.eval w
  | pow a n => a.eval w ^ n

/-- The variable `v` is not written in the formula. -/
def lacks (v : Variable) : Polynomial → Bool
  | integer _ => true
  | var u => u ≠ v
  | add a b | mul a b => a.lacks v && b.lacks v
  | pow a _ => a.lacks v

section
variable (w : Point R) (v : Variable) (a b : Polynomial)

@[simp] theorem eval_integer (n : Int) : (integer n).eval w = ofInt n := rfl
@[simp] theorem eval_var : (var v).eval w = w v := rfl
@[simp] theorem eval_zero : eval w 0 = 0 := ofInt_zero
@[simp] theorem eval_one : eval w 1 = 1 := ofInt_one
@[simp] theorem eval_add : (a + b).eval w = a.eval w + b.eval w := rfl
@[simp] theorem eval_mul : (a * b).eval w = a.eval w * b.eval w := rfl
@[simp] theorem eval_pow (n : Nat) : (a ^ n).eval w = a.eval w ^ n := rfl

@[simp] theorem eval_sub : (a - b).eval w = a.eval w - b.eval w := by
  show a.eval w + ofInt (-1) * b.eval w = _
  rw [ofInt_neg, ofInt_one]
  grind

@[simp] theorem lacks_numeral (n : Nat) : lacks v (no_index (OfNat.ofNat n)) := rfl
@[simp] theorem lacks_add : (a + b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_sub : (a - b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_mul : (a * b).lacks v = (a.lacks v && b.lacks v) := rfl
@[simp] theorem lacks_pow (n : Nat) : (a ^ n).lacks v = a.lacks v := rfl

end

variable {a : Polynomial} {v : Variable}

/-- Only the variables that are written matter. -/
theorem eval_congr {w w' : Point R} (agree : ∀ v, a.lacks v ∨ w v = w' v) :
    a.eval w = a.eval w' := by
  induction a with
  | var v => simpa [lacks] using agree v
  | _ => grind [eval, lacks]

theorem eval_set (lacking : a.lacks v) (w : Point R) (z : R) : a.eval (w.set v z) = a.eval w :=
  eval_congr (by grind [Point.set])

theorem eval_hom {f : R → R'} (hom : IsHom f) (w : Point R) (a : Polynomial) :
    a.eval (f ∘ w) = f (a.eval w) := by
  induction a <;> simp [eval, hom.map_add, hom.map_mul, hom.map_pow, hom.map_ofInt, *]

theorem eval_ofInt (a : Polynomial) (w : Point Int) :
    a.eval (ofInt ∘ w : Point R) = ofInt (a.eval w) :=
  a.eval_hom isHom_ofInt w

/-- As a function of one variable it is a polynomial, with a bound on its degree that does not
depend on the other variables. Its coefficients lie in any subring that holds their values. -/
theorem exists_degree (a : Polynomial) (v : Variable) :
    ∃ n, ∀ (A : Subring R) (w : Point R), (∀ u, u = v ∨ a.lacks u ∨ A.Has (w u)) →
      DegreeBelow A n fun z => a.eval (w.set v z) := by
  induction a with
  | integer n => exact ⟨1, fun A _ _ => .const (A.has_ofInt n)⟩
  | var u =>
    by_cases same : u = v
    · exact ⟨2, fun _ _ _ => by simpa [same] using .id⟩
    · refine ⟨1, fun A w members => ?_⟩
      simpa [same] using .const (by simpa [same, lacks] using members u)
  | add a b ih_a ih_b =>
    obtain ⟨⟨m, left⟩, n, right⟩ := And.intro ih_a ih_b
    refine ⟨m + n, fun A w members => .add ?_ ?_⟩
    · exact (left A w (by grind [lacks])).mono (by omega)
    · exact (right A w (by grind [lacks])).mono (by omega)
  | mul a b ih_a ih_b =>
    obtain ⟨⟨m, left⟩, n, right⟩ := And.intro ih_a ih_b
    exact ⟨n + m, fun A w _ => (left A w (by grind [lacks])).mul (right A w (by grind [lacks]))⟩
  | pow a k ih =>
    obtain ⟨n, base⟩ := ih
    refine ⟨n * k + 1, fun A w members => ?_⟩
    have base := base A w members
    clear members
    induction k with
    | zero => exact (DegreeBelow.const A.has_one).congr fun _ => (pow_zero _).symm
    | succ k ih => exact ((ih.mul base).mono (by grind)).congr fun _ => (pow_succ _ k).symm

theorem isPolynomial (a : Polynomial) (w : Point R) (v : Variable) :
    IsPolynomial fun z => a.eval (w.set v z) :=
  have ⟨n, low⟩ := a.exists_degree (R := R) v
  ⟨n, low .whole w fun _ => .inr (.inr trivial)⟩

/-- The variables that are written, with repetitions. -/
def variables : Polynomial → List Variable
  | integer _ => []
  | var v => [v]
  | add a b | mul a b => a.variables ++ b.variables
  | pow a _ => a.variables

theorem lacks_or_mem_variables (a : Polynomial) (v : Variable) : a.lacks v ∨ v ∈ a.variables := by
  induction a <;> grind [lacks, variables]

/-- The formula is not the zero polynomial. -/
def NonZero (a : Polynomial) : Prop := ∃ w : Point Int, a.eval w ≠ 0

/-- A point at which it is not zero can be made an integer point, one variable at a time. -/
theorem nonZero_of_eval [Domain R] {w : Point R} (nonzero : a.eval w ≠ 0) : a.NonZero := by
  have replace (vs : List Variable) : ∃ (w : Point R) (integers : Point Int),
      a.eval w ≠ 0 ∧ ∀ v ∈ vs, w v = ofInt (integers v) := by
    induction vs with
    | nil => exact ⟨w, fun _ => 0, nonzero, by simp⟩
    | cons v vs ih =>
      obtain ⟨w, integers, nonzero, integral⟩ := ih
      obtain ⟨n, -, still⟩ := (a.isPolynomial w v).exists_integer (a := w v) (by simpa)
      exact ⟨w.set v (ofInt n), integers.set v n, still, by grind [Point.set]⟩
  obtain ⟨w, integers, nonzero, integral⟩ := replace a.variables
  have same : a.eval w = a.eval (ofInt ∘ integers) :=
    eval_congr fun v => (a.lacks_or_mem_variables v).imp_right (integral v)
  refine ⟨integers, fun zero => nonzero ?_⟩
  rw [same, eval_ofInt, zero, ofInt_zero]

theorem NonZero.exists_point [Domain R] : a.NonZero → ∃ w : Point R, a.eval w ≠ 0
  | ⟨integers, nonzero⟩ =>
    ⟨ofInt ∘ integers, eval_ofInt (R := R) a integers ▸ ofInt_ne_zero nonzero⟩

/-- A polynomial that vanishes on one domain vanishes on every other. -/
theorem eval_eq_zero [Domain R] [Domain R'] (vanishes : ∀ w : Point R, a.eval w = 0)
    (w : Point R') : a.eval w = 0 :=
  Classical.byContradiction fun nonzero =>
    have ⟨point, there⟩ := (nonZero_of_eval nonzero).exists_point (R := R)
    there (vanishes point)

end Polynomial

end Galwalk
