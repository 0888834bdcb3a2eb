import Galwalk.Algebra.ZeroTest
import Galwalk.Claims.Probe
import Galwalk.Newton.Edges
import Galwalk.Newton.Invariants

/-!
# The steps of a model, and the exponents of its kernel

The step (0,0) is absorbed into t, which keeps the invariants. The exponents of the kernel are then
the origin, without t, and each other step, with t.
-/

namespace Galwalk

variable {S : Fraction}

/-- A step, with the numerator of its weight. -/
structure Step where
  (i j : Int)
  weight : Polynomial

/-- The steps of a model, with their weights over one denominator. -/
structure Steps where
  /-- The steps other than (0,0). -/
  moving : List Step
  /-- The numerator of the weight of (0,0), which may be 0. -/
  stationary : Polynomial
  den : Polynomial

namespace Steps

variable (steps : Steps)

/-- The exponent of the step (0,0), once every step is shifted into the first quadrant. -/
def origin : Exponent where
  i := steps.moving.foldr (fun step => max (-step.i).toNat) 0
  j := steps.moving.foldr (fun step => max (-step.j).toNat) 0
  k := 0

/-- The exponent of t times a step, after the same shift. -/
def exponent (step : Step) : Exponent :=
  ⟨(step.i + steps.origin.i).toNat, (step.j + steps.origin.j).toNat, 1⟩

/-- The sum of the moving steps, as N/D. -/
def ratio : Ratio where
  num := steps.moving.foldr (init := 0) fun step sum =>
    step.weight * .var .X ^ (steps.exponent step).i * .var .Y ^ (steps.exponent step).j + sum
  den := steps.den * .var .X ^ steps.origin.i * .var .Y ^ steps.origin.j

/-- The weight of (0,0). -/
def rest : Fraction := Ratio.toFraction ⟨steps.stationary, steps.den⟩

/-- The terms of D − t·N. -/
def terms : List Term :=
  ⟨steps.den, steps.origin⟩ :: steps.moving.map fun step => ⟨0 - step.weight, steps.exponent step⟩

/-- The exponents of D − t·N. -/
def exponents : List Exponent := steps.terms.map (·.exponent)

theorem eval_terms {L : Type} [Field L] (w : Point L) :
    (Term.sum steps.terms).eval w = steps.ratio.den.eval w - w .t * steps.ratio.num.eval w := by
  simp only [terms, ratio, Term.eval_sum_cons, Exponent.at, show steps.origin.k = 0 from rfl]
  induction steps.moving with
  | nil => simp; grind only
  | cons step rest ih =>
    simp [Exponent.at, show (steps.exponent step).k = 1 from rfl] at ih ⊢
    grind only

theorem eval_den {L : Type} [Field L] (w : Point L) :
    steps.ratio.den.eval w = steps.den.eval w * steps.origin.at w := by
  simp [ratio, Exponent.at, show steps.origin.k = 0 from rfl]
  grind only

/-- The exponents on the edge with this normal. -/
def edge (n : Normal) : List Exponent :=
  steps.exponents.filter fun e => ∀ f ∈ steps.exponents, n.height e ≤ n.height f

/-- The edge with this normal is more than a point. -/
abbrev HasEdge (n : Normal) : Prop := ∃ e ∈ steps.edge n, ∃ f ∈ steps.edge n, e.i < f.i

end Steps

/-- Shows that S has the listed steps, and that none of their weights is zero. -/
structure StepsWitness (S : Fraction) extends ModelWitness S where
  steps : Steps
  /-- Without its step (0,0), S is still a model. -/
  moving : ModelWitness steps.ratio.toFraction
  sum_is_S : (S - (steps.ratio.toFraction + steps.rest)).num.isZero := by decide +kernel
  stationary_is_a_weight : steps.stationary.IsWeight := by decide +kernel
  are_weights : ∀ term ∈ steps.terms, term.weight.IsWeight := by decide +kernel
  no_weight_vanishes :
    ∀ term ∈ steps.terms, term.weight.eval (Point.of 0 0 0 probe.parameters) ≠ 0 := by
      decide +kernel
  distinct : steps.exponents.Nodup := by decide +kernel

namespace StepsWitness

variable (witness : StepsWitness S) {L : Type} [Field L] {ω : Point L} {I J : Fraction}

theorem spanned :
    Spanned ω (· ∈ witness.steps.exponents) ((Term.sum witness.steps.terms).eval ω) :=
  .of_terms fun term listed => ⟨witness.are_weights term listed, List.mem_map_of_mem listed⟩

theorem rest_lacks : witness.steps.rest.lacks .X ∧ witness.steps.rest.lacks .Y ∧
    witness.steps.rest.lacks .t := by
  have num := witness.stationary_is_a_weight
  have den := witness.are_weights _ (.head _)
  simp_all only [Steps.rest, Ratio.lacks_toFraction, Polynomial.IsWeight, Bool.and_self, and_self]

variable (independent : Independent ω)
include independent

theorem weight_ne_zero {term : Term} (listed : term ∈ witness.steps.terms) :
    term.weight.eval ω ≠ 0 :=
  independent _ ⟨_, witness.no_weight_vanishes term listed⟩

theorem isOnEdge {n : Normal} {e : Exponent} (listed : e ∈ witness.steps.edge n) :
    IsOnEdge ω n ((Term.sum witness.steps.terms).eval ω) e := by
  obtain ⟨occurs, least⟩ := List.mem_filter.1 listed
  obtain ⟨term, member, rfl⟩ := List.mem_map.1 occurs
  have nonzero := witness.weight_ne_zero independent member
  exact ⟨.of_mem witness.are_weights witness.distinct member nonzero,
    witness.spanned.mono (of_decide_eq_true least)⟩

theorem den_hasCorner (quadrant : Normal) : HasCorner ω quadrant (witness.steps.ratio.den.eval ω)
    witness.steps.origin.i witness.steps.origin.j := by
  refine fun order _ => ⟨witness.steps.origin, ?_, rfl, rfl⟩
  rw [Steps.eval_den]
  exact .term ⟨_, witness.are_weights _ (.head _), rfl⟩
    (witness.weight_ne_zero independent (.head _))

theorem rest_defined : witness.steps.rest.Defined ω :=
  (Ratio.defined_toFraction ..).2 (witness.weight_ne_zero independent (.head _))

variable [Domain L]

theorem eval_S : S.eval ω = witness.steps.ratio.toFraction.eval ω + witness.steps.rest.eval ω := by
  have off_t := independent.except .t
  have defined : (S - (witness.steps.ratio.toFraction + witness.steps.rest)).Defined ω := by
    rw [Fraction.defined_sub, Fraction.defined_add]
    exact ⟨witness.isModel.defined off_t, witness.moving.isModel.defined off_t,
      witness.rest_defined independent⟩
  have zero := Polynomial.eval_of_isZero witness.sum_is_S ω
  rw [defined.num_eq, Fraction.eval_sub, Fraction.eval_add] at zero
  exact cancel_left defined.den_ne_zero (by grind only)

/-- Invariants of S give invariants of S without its step (0,0), whose weight is c. The old t is
1/(1/t + c) in terms of the new one. -/
theorem exists_agreeAt (pair : IsInvariantPair S I J) :
    ∃ I' J', AgreeAt I' J' (ω.set .t (witness.steps.ratio.toFraction.eval ω)⁻¹) := by
  have off_t := independent.except .t
  have ⟨lacks_X, lacks_Y, lacks_t⟩ := witness.rest_lacks
  have S_ne_zero := witness.isModel.ne_zero off_t
  have moving_ne_zero := witness.moving.isModel.ne_zero off_t
  have sum := witness.eval_S independent
  generalize witness.steps.ratio.toFraction.eval ω = moving at *
  let level : Fraction := .add (.inverse (.var .t)) witness.steps.rest
  have defined : level.Defined (ω.set .t moving⁻¹) :=
    ⟨⟨trivial, show moving⁻¹ ≠ 0 by grind only⟩,
      (Fraction.defined_set lacks_t ..).2 (witness.rest_defined independent)⟩
  have value : level.eval (ω.set .t moving⁻¹) = S.eval ω := by
    simp only [level, Fraction.eval_set lacks_t, Fraction.eval, Point.set_same]
    grind only
  have agree :
      AgreeAt I J ((ω.set .t moving⁻¹).set .t (level.inverse.eval (ω.set .t moving⁻¹))) := by
    rw [Fraction.eval, value, Point.set_set]
    exact pair.agreeAt (witness.isModel.generic off_t)
  exact ⟨_, _, agree.substitute lacks_X lacks_Y ⟨defined, value ▸ S_ne_zero⟩⟩

theorem exists_multiple (pair : IsInvariantPair S I J) {quadrant : Normal}
    (slanted : quadrant.IsSlanted) : ∃ Q, Spanned ω (fun _ => True) Q ∧
      HasTwoCorners ω quadrant ((Term.sum witness.steps.terms).eval ω * Q) := by
  obtain ⟨_, _, agree⟩ := witness.exists_agreeAt independent pair
  have generic := witness.moving.isModel.generic (independent.except .t)
  have off_Y := generic.independentExcept generic.model.dependsOn_Y nofun
  have lacking := witness.moving.S_lacks_t
  rw [Ratio.lacks_toFraction, Bool.and_eq_true] at lacking
  have root := generic.t_mul
  rw [Ratio.eval_toFraction (ω.set .t _)] at root
  rw [Steps.eval_terms]
  exact agree.exists_multiple independent off_Y generic.independent lacking.1 lacking.2
    (by grind only) slanted (witness.den_hasCorner independent quadrant)

end StepsWitness

end Galwalk
