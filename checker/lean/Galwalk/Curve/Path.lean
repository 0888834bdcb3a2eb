import Galwalk.Algebra.Clearing
import Galwalk.Algebra.Congruence

/-!
# Paths, and the sum and the product of a fraction along them

A path visits (x₁,y₁), (x₂,y₁), (x₂,y₂), (x₃,y₂) and so on. The values of t and the parameters come
from a point `w`, and never change. Sums and products are kept as a numerator and a denominator, so
that they make sense in any ring.
-/

namespace Galwalk

/-- A path is a list of hops. A hop keeps Y, and takes X to the start of the rest. -/
inductive Path (R : Type)
  | stop (x : R)
  | hop (x y : R) (rest : Path R)

namespace Path

variable {R R' : Type}

/-- The first value of X. -/
def start : Path R → R
  | stop x | hop x _ _ => x

@[simp] theorem start_stop (x : R) : (stop x).start = x := rfl

@[simp] theorem start_hop (x y : R) (rest : Path R) : (hop x y rest).start = x := rfl

/-- The last value of X. -/
@[simp] def last : Path R → R
  | stop x => x
  | hop _ _ rest => rest.last

/-- Every vertex has the property. -/
def All (P : R → R → Prop) : Path R → Prop
  | stop _ => True
  | hop x y rest => P x y ∧ P rest.start y ∧ rest.All P

instance decidableAll (P : R → R → Prop) [DecidableRel P] : ∀ path : Path R, Decidable (path.All P)
  | stop _ => isTrue trivial
  | hop _ _ rest => have := decidableAll P rest; inferInstanceAs (Decidable (_ ∧ _ ∧ _))

/-- The path with a function applied to each coordinate. -/
def map (f : R → R') : Path R → Path R'
  | stop x => stop (f x)
  | hop x y rest => hop (f x) (f y) (rest.map f)

@[simp] theorem start_map (f : R → R') (path : Path R) : (path.map f).start = f path.start := by
  cases path <;> rfl

@[simp] theorem last_map (f : R → R') (path : Path R) : (path.map f).last = f path.last := by
  induction path <;> simp [map, *]

theorem All.map {P : R → R → Prop} {Q : R' → R' → Prop} {f : R → R'} {path : Path R}
    (all : path.All P) (each : ∀ x y, P x y → Q (f x) (f y)) : (path.map f).All Q := by
  induction path <;> simp_all [All, Path.map]

theorem All.and {P Q : R → R → Prop} {path : Path R} (first : path.All P) (second : path.All Q) :
    path.All fun x y => P x y ∧ Q x y := by
  induction path <;> simp_all [All]

variable [CommRing R] [CommRing R']

/-- The product of `before` at the start of each hop, and of `after` at its end. -/
def product (w : Point R) (before after : Polynomial) : Path R → R
  | stop _ => 1
  | hop x y rest =>
    before.eval (w.withPair x y) * after.eval (w.withPair rest.start y) *
      rest.product w before after

/-- The denominator of the sum of H at the start of each hop, less H at its end. -/
abbrev sumDen (w : Point R) (H : Fraction) (path : Path R) : R := path.product w H.den H.den

/-- The numerator of that sum. -/
def sumNum (w : Point R) (H : Fraction) : Path R → R
  | stop _ => 0
  | hop x y rest =>
    let before := w.withPair x y
    let after := w.withPair rest.start y
    let cross := H.num.eval before * H.den.eval after - H.num.eval after * H.den.eval before
    cross * rest.sumDen w H + H.den.eval before * H.den.eval after * rest.sumNum w H

theorem product_map {f : R → R'} (hom : IsHom f) (w : Point R) (a b : Polynomial) (path : Path R) :
    (path.map f).product (f ∘ w) a b = f (path.product w a b) := by
  induction path <;> simp [product, map, hom.map_one, hom.map_mul, ← Point.comp_withPair,
    Polynomial.eval_hom hom, *]

theorem sumNum_map {f : R → R'} (hom : IsHom f) (w : Point R) (H : Fraction) (path : Path R) :
    (path.map f).sumNum (f ∘ w) H = f (path.sumNum w H) := by
  induction path <;> simp [sumNum, map, hom.map_zero, hom.map_add, hom.map_sub, hom.map_mul,
    ← Point.comp_withPair, Polynomial.eval_hom hom, product_map hom, *]

/-- Two paths of one length are congruent in each coordinate. -/
inductive Congruent (m : R) : Path R → Path R → Prop
  | stop {x x' : R} : x ≡ x' [mod m] → Congruent m (stop x) (stop x')
  | hop {x y x' y' : R} {rest rest' : Path R} : x ≡ x' [mod m] → y ≡ y' [mod m] →
    Congruent m rest rest' → Congruent m (hop x y rest) (hop x' y' rest')

namespace Congruent

variable {m : R} {path path' : Path R} {w w' : Point R}

theorem refl : ∀ path : Path R, path.Congruent m path
  | .stop _ => .stop (.refl _)
  | .hop _ _ rest => .hop (.refl _) (.refl _) (refl rest)

theorem start (same : path.Congruent m path') : path.start ≡ path'.start [mod m] := by
  cases same <;> assumption

theorem last (same : path.Congruent m path') : path.last ≡ path'.last [mod m] := by
  induction same <;> assumption

theorem product (same : path.Congruent m path') (near : w.Congruent m w') (a b : Polynomial) :
    path.product w a b ≡ path'.product w' a b [mod m] := by
  induction same with
  | stop => exact .refl _
  | hop left right rest ih =>
    exact (((near.withPair left right).eval a).mul ((near.withPair rest.start right).eval b)).mul ih

theorem sumNum (same : path.Congruent m path') (near : w.Congruent m w') (H : Fraction) :
    path.sumNum w H ≡ path'.sumNum w' H [mod m] := by
  induction same with
  | stop => exact .refl _
  | hop left right rest ih =>
    have before := (near.withPair left right).eval
    have after := (near.withPair rest.start right).eval
    have cross := ((before H.num).mul (after H.den)).sub ((after H.num).mul (before H.den))
    exact (cross.mul (rest.product near _ _)).add (((before _).mul (after _)).mul ih)

end Congruent

end Path

end Galwalk
