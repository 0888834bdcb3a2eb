import Galwalk.Claims.Probe
import Galwalk.Curve.Lifting
import Galwalk.Padic.Residues

/-!
# A loop modulo m

Several claims give an unramified loop of the curve modulo m. Each has its own reason why the loop
lifts to a closed path.
-/

namespace Galwalk

/-- A loop as a certificate writes it. It visits (u₁,v₁), (u₂,v₁), (u₂,v₂), ..., (u₁,vₙ). -/
structure Loop where
  modulus : Nat
  t : Int
  parameters : List Int
  pairs : List (Int × Int)

namespace Loop

variable (loop : Loop)

/-- The pair with this index from 0, as a point with t and the parameters. -/
def pair (index : Nat) : Point Int :=
  let (u, v) := loop.pairs.getD index (0, 0)
  .of u v loop.t loop.parameters

/-- The first vertex. -/
def point : Point Int := loop.pair 0

/-- The loop as a path. -/
def path : Path Int := loop.pairs.foldr (fun (u, v) => .hop u v) (.stop (loop.point .X))

theorem start_path : loop.path.start = loop.point .X := by
  unfold path point pair
  cases loop.pairs <;> rfl

theorem last_path : loop.path.last = loop.point .X := by
  unfold path
  induction loop.pairs <;> simp [*]

/-- The product of `before` at the start of each hop, and of `after` at its end. -/
abbrev product (before after : Polynomial) : Int := loop.path.product loop.point before after

/-- The polynomial is zero at every vertex. -/
abbrev HasZero (a : Polynomial) : Prop :=
  loop.path.All fun x y => a.eval (loop.point.withPair x y) ≡ 0 [mod (loop.modulus : Int)]

/-- The polynomial is a unit at every vertex. -/
abbrev HasUnit (a : Polynomial) : Prop :=
  loop.path.All fun x y => IsUnitMod loop.modulus (a.eval (loop.point.withPair x y))

/-- The alternating sum of H exists, and is a unit. -/
abbrev HasUnitSum (H : Fraction) : Prop :=
  IsUnitMod loop.modulus (loop.path.sumDen loop.point H) ∧
    IsUnitMod loop.modulus (loop.path.sumNum loop.point H)

/-- The modulus, as a p-adic integer. -/
abbrev m (p : Prime) : Padic p := ofInt loop.modulus

variable {p : Prime}

/-- A p-adic path, with its t and its parameters, is congruent to the loop. -/
structure IsBelow (w : Point (Padic p)) (lift : Path (Padic p)) : Prop where
  modulus : IsModulus (loop.m p)
  point : w.Congruent (loop.m p) (ofInt ∘ loop.point)
  path : lift.Congruent (loop.m p) (loop.path.map ofInt)

variable {loop} {w : Point (Padic p)} {lift : Path (Padic p)}

theorem IsBelow.product (below : loop.IsBelow w lift) (a b : Polynomial) :
    lift.product w a b ≡ ofInt (loop.product a b) [mod loop.m p] := by
  simpa only [Path.product_map isHom_ofInt] using below.path.product below.point a b

theorem IsBelow.isUnit_sum (below : loop.IsBelow w lift) {H : Fraction} (unit : loop.HasUnitSum H) :
    IsUnit (lift.sumDen w H) ∧ IsUnit (lift.sumNum w H) :=
  have sum := Path.sumNum_map (isHom_ofInt (R := Padic p)) .. ▸ below.path.sumNum below.point H
  ⟨below.modulus.isUnit (below.product ..) (unit.1.isUnit below.modulus),
    below.modulus.isUnit sum (unit.2.isUnit below.modulus)⟩

end Loop

/-- Shows that a loop lies on the curve modulo m, and is unramified. -/
structure LoopWitness (S : Fraction) extends ModelWitness S where
  loop : Loop
  modulus_not_trivial : 1 < loop.modulus := by decide +kernel
  on_the_curve : loop.HasZero (kernelPolynomial S) := by decide +kernel
  unramified_in_X : loop.HasUnit ((kernelPolynomial S).derivative .X) := by decide +kernel
  unramified_in_Y : loop.HasUnit ((kernelPolynomial S).derivative .Y) := by decide +kernel
  S_has_no_pole : loop.HasUnit S.den := by decide +kernel

namespace LoopWitness

variable {S : Fraction} (witness : LoopWitness S) {p : Prime}
variable (modulus : IsModulus (witness.loop.m p))
include modulus

theorem isUnramified : (witness.loop.path.map ofInt).IsUnramified S
    (witness.loop.m p) (ofInt ∘ witness.loop.point) := by
  have units := witness.unramified_in_X.and (witness.unramified_in_Y.and witness.S_has_no_pole)
  refine (witness.on_the_curve.and units).map fun x y ⟨zero, along_x, along_y, den⟩ => ?_
  rw [← Point.comp_withPair]
  constructor <;> rw [Polynomial.eval_ofInt]
  · exact zero.padic
  · exact along_x.isUnit modulus
  · exact along_y.isUnit modulus
  · exact den.isUnit modulus

/-- A loop that is not empty has a generic point above its first vertex. -/
theorem exists_generic (not_empty : witness.loop.pairs ≠ []) : ∃ w : Point (Padic p),
    w.Congruent (witness.loop.m p) (ofInt ∘ witness.loop.point) ∧ Generic S (embed ∘ w) := by
  have unramified := witness.isUnramified modulus
  obtain ⟨⟨u, v⟩, rest, pairs⟩ := List.exists_cons_of_ne_nil not_empty
  have first : witness.loop.point.withPair u v = witness.loop.point := by
    simpa [Loop.point, Loop.pair, pairs, Point.of] using witness.loop.point.withPair_self
  rw [Loop.path, pairs] at unramified
  have vertex : IsUnramified S _ (Point.withPair _ (ofInt u) (ofInt v)) := unramified.1
  rw [← Point.comp_withPair, first] at vertex
  exact vertex.exists_generic modulus witness.isModel

/-- It lifts to a generic path, which need not close. -/
theorem exists_lift (not_empty : witness.loop.pairs ≠ []) :
    ∃ (w : Point (Padic p)) (lift : Path (Padic p)),
      witness.loop.IsBelow w lift ∧ lift.IsGeneric S w ∧ lift.start = w .X := by
  obtain ⟨w, near, generic⟩ := witness.exists_generic modulus not_empty
  obtain ⟨lift, start, same, onCurve⟩ := (witness.isUnramified modulus).exists_lift modulus near
    (x := w .X) (by simpa [Loop.start_path] using near .X)
  exact ⟨w, lift, ⟨modulus, near, same⟩, ⟨onCurve, start ▸ generic.isGenericLeft_self⟩, start⟩

end LoopWitness

end Galwalk
