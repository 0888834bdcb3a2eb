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

/-- The first vertex, with t and the parameters. -/
def point : Point Int :=
  .of (loop.pairs.headD (0, 0)).1 (loop.pairs.headD (0, 0)).2 loop.t loop.parameters

/-- The loop as a path. -/
def path : Path Int := loop.pairs.foldr (fun (u, v) => .hop u v) (.stop (loop.point .X))

theorem start_path : loop.path.start = loop.point .X := by
  unfold path point
  cases loop.pairs <;> rfl

theorem last_path : loop.path.last = loop.point .X := by
  unfold path
  induction loop.pairs <;> simp [*]

/-- The polynomial is a unit at every vertex. -/
abbrev HasUnit (a : Polynomial) : Prop :=
  loop.path.All fun x y => IsUnitMod loop.modulus (a.eval (loop.point.withPair x y))

/-- The alternating sum of H exists, and is a unit. -/
abbrev HasUnitSum (H : Fraction) : Prop :=
  IsUnitMod loop.modulus (loop.path.sumDen loop.point H) ∧
    IsUnitMod loop.modulus (loop.path.sumNum loop.point H)

variable {p : Prime}

/-- A p-adic path, with its t and its parameters, is congruent to the loop. -/
structure IsBelow (w : Point (Padic p)) (lift : Path (Padic p)) : Prop where
  modulus : IsModulus (ofInt loop.modulus : Padic p)
  point : w.Congruent (ofInt loop.modulus) (ofInt ∘ loop.point)
  path : lift.Congruent (ofInt loop.modulus) (loop.path.map ofInt)

variable {loop} {w : Point (Padic p)} {lift : Path (Padic p)}

theorem IsBelow.product (below : loop.IsBelow w lift) (a b : Polynomial) :
    lift.product w a b ≡ ofInt (loop.path.product loop.point a b) [mod ofInt loop.modulus] :=
  Path.product_map (isHom_ofInt (R := Padic p)) .. ▸ below.path.product below.point a b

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
  on_the_curve : loop.path.All fun x y =>
    (kernelPolynomial S).eval (loop.point.withPair x y) ≡ 0 [mod (loop.modulus : Int)] := by
      decide +kernel
  unramified_in_X : loop.HasUnit ((kernelPolynomial S).derivative .X) := by decide +kernel
  unramified_in_Y : loop.HasUnit ((kernelPolynomial S).derivative .Y) := by decide +kernel
  S_has_no_pole : loop.HasUnit S.den := by decide +kernel

namespace LoopWitness

variable {S : Fraction} (witness : LoopWitness S) {p : Prime}
  (modulus : IsModulus (ofInt witness.loop.modulus : Padic p))
include modulus

theorem isUnramified : (witness.loop.path.map ofInt).IsUnramified S
    (ofInt witness.loop.modulus : Padic p) (ofInt ∘ witness.loop.point) := by
  refine (witness.on_the_curve.and (witness.unramified_in_X.and
    (witness.unramified_in_Y.and witness.S_has_no_pole))).map fun x y
      ⟨zero, along_x, along_y, den⟩ => ?_
  rw [← Point.comp_withPair]
  constructor <;> rw [Polynomial.eval_ofInt]
  · exact zero.padic
  · exact along_x.isUnit modulus
  · exact along_y.isUnit modulus
  · exact den.isUnit modulus

/-- A loop that is not empty has a generic point above its first vertex. -/
theorem exists_generic (not_empty : witness.loop.pairs ≠ []) : ∃ w : Point (Padic p),
    w.Congruent (ofInt witness.loop.modulus) (ofInt ∘ witness.loop.point) ∧
      Generic S (embed ∘ w) := by
  have unramified := witness.isUnramified modulus
  obtain ⟨⟨u, v⟩, rest, pairs⟩ := List.exists_cons_of_ne_nil not_empty
  have first : witness.loop.point.withPair u v = witness.loop.point := by
    simpa [Loop.point, pairs, Point.of] using witness.loop.point.withPair_self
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
