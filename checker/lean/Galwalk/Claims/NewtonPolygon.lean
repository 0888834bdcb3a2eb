import Galwalk.Algebra.ZeroTest
import Galwalk.Claims.Probe
import Galwalk.Newton.Edges
import Galwalk.Newton.Invariants
import Galwalk.Padic.IndependentPoint

/-!
# No invariants, from the witnesses `corner` and `edge`

The step (0,0) is first absorbed into t. The exponents of the kernel are then the origin, without t,
and each other step, with t. Two edges that face one quadrant contradict invariants. So does an edge
with the origin and two steps, since the exponent of t makes the middle one of the three a vertex.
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
def origin : Exponent :=
  ⟨steps.moving.foldr (fun step => max (-step.i).toNat) 0,
    steps.moving.foldr (fun step => max (-step.j).toNat) 0, 0⟩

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
    simp [Exponent.at, show (steps.exponent step).k = 1 from rfl] at ih ⊢; grind only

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
  are_weights : steps.stationary.IsWeight ∧ ∀ term ∈ steps.terms, term.weight.IsWeight := by
    decide +kernel
  no_weight_vanishes :
    ∀ term ∈ steps.terms, term.weight.eval (Point.of 0 0 0 probe.parameters) ≠ 0 := by
    decide +kernel
  distinct : steps.exponents.Nodup := by decide +kernel

namespace StepsWitness

variable (witness : StepsWitness S) {L : Type} [Field L] [Domain L] {ω : Point L}
    (independent : Independent ω)
include independent

omit [Domain L] in
theorem weight_ne_zero {term : Term} (listed : term ∈ witness.steps.terms) :
    term.weight.eval ω ≠ 0 :=
  independent _ ⟨_, witness.no_weight_vanishes term listed⟩

/-- Invariants of S give invariants of S without its step (0,0). -/
theorem exists_agreeAt {I J : Fraction} (pair : IsInvariantPair S I J) :
    ∃ I' J', AgreeAt I' J' (ω.set .t (witness.steps.ratio.toFraction.eval ω)⁻¹) := by
  have off_t := independent.except .t
  have generic := witness.isModel.generic off_t
  have t_mul := generic.t_mul
  have t_mul' := (witness.moving.isModel.generic off_t).t_mul
  rw [Fraction.eval_set witness.S_lacks_t, Point.set_same] at t_mul
  rw [Fraction.eval_set witness.moving.S_lacks_t, Point.set_same] at t_mul'
  have weight : witness.steps.rest.lacks .X ∧ witness.steps.rest.lacks .Y ∧
      witness.steps.rest.lacks .t := by
    have := witness.are_weights.2 _ (.head _)
    have := witness.are_weights.1
    simp_all only [Steps.rest, Ratio.lacks_toFraction, Polynomial.IsWeight, Bool.and_self, and_self]
  have defined : witness.steps.rest.Defined ω :=
    (Ratio.defined_toFraction ..).2 (witness.weight_ne_zero independent (.head _))
  have difference : (S - (witness.steps.ratio.toFraction + witness.steps.rest)).Defined ω :=
    (Fraction.defined_sub ..).2
      ⟨witness.isModel.defined off_t, witness.moving.isModel.defined off_t, defined⟩
  have sum :=
    mt difference.num_ne_zero_iff.2 (not_not_intro (Polynomial.eval_of_isZero witness.sum_is_S ω))
  rw [Fraction.eval_sub, Fraction.eval_add] at sum
  generalize witness.steps.ratio.toFraction.eval ω = moving at *
  have level : (Fraction.add (.inverse (.var .t)) witness.steps.rest).eval (ω.set .t moving⁻¹) =
      S.eval ω := by
    simp only [Fraction.eval_set weight.2.2, Fraction.eval, Point.set_same]
    grind only
  refine ⟨_, _, AgreeAt.substitute (I := I) (J := J) (old :=
    .inverse (.add (.inverse (.var .t)) witness.steps.rest))
    ?_ weight.1 weight.2.1
      ⟨⟨⟨trivial, ?_⟩, (Fraction.defined_set weight.2.2 ..).2 defined⟩, by grind only⟩⟩
  · rw [Fraction.eval, level, Point.set_set]
    exact pair.agreeAt generic
  · show moving⁻¹ ≠ 0
    grind only

theorem exists_multiple {I J : Fraction} (pair : IsInvariantPair S I J) {quadrant : Normal}
    (slanted : quadrant.IsSlanted) :
    ∃ Q, Spanned ω (fun _ => True) Q ∧
      HasTwoCorners ω quadrant ((Term.sum witness.steps.terms).eval ω * Q) := by
  obtain ⟨_, _, agree⟩ := witness.exists_agreeAt independent pair
  have generic := witness.moving.isModel.generic (independent.except .t)
  have lacking := witness.moving.S_lacks_t
  rw [Ratio.lacks_toFraction, Bool.and_eq_true] at lacking
  rw [Steps.eval_terms]
  refine agree.exists_multiple independent generic.independent
    (generic.independentExcept generic.model.dependsOn_Y nofun) lacking.1 lacking.2 ?_ slanted
    (i := witness.steps.origin.i) (j := witness.steps.origin.j) fun order _ =>
      ⟨witness.steps.origin, ?_, rfl, rfl⟩
  · have t_mul := generic.t_mul
    rw [Ratio.eval_toFraction (ω.set .t _)] at t_mul
    grind only
  · rw [show witness.steps.ratio.den.eval ω =
      witness.steps.den.eval ω * witness.steps.origin.at ω by
      simp [Steps.ratio, Exponent.at, show witness.steps.origin.k = 0 from rfl]; grind only]
    exact .term ⟨_, witness.are_weights.2 _ (.head _), rfl⟩
      (witness.weight_ne_zero independent (.head _))

omit [Domain L] independent in
theorem spanned : Spanned ω (· ∈ witness.steps.exponents) ((Term.sum witness.steps.terms).eval ω) :=
  .of_terms fun term listed => ⟨witness.are_weights.2 term listed, List.mem_map_of_mem listed⟩

omit [Domain L] in
theorem isOnEdge {n : Normal} {e : Exponent} (listed : e ∈ witness.steps.edge n) :
    IsOnEdge ω n ((Term.sum witness.steps.terms).eval ω) e := by
  obtain ⟨occurs, least⟩ := List.mem_filter.1 listed
  obtain ⟨term, member, rfl⟩ := List.mem_map.1 occurs
  exact ⟨.of_mem witness.are_weights.2 witness.distinct member
    (witness.weight_ne_zero independent member),
    witness.spanned.mono (of_decide_eq_true least)⟩

end StepsWitness

/-- Some field has a point with independent coordinates. -/
theorem exists_independent_point : ∃ (p : Prime) (ω : Point (Quotients (Padic p))), Independent ω :=
  have ⟨p, _⟩ := Prime.exists_dvd Nat.one_lt_two
  have ⟨_, _, independent⟩ := exists_independent p.isModulus fun _ => 0
  ⟨p, _, independent⟩

/-- Shows that there are no invariants, by two slanted edges that face the same quadrant. -/
structure CornerWitness (S : Fraction) extends StepsWitness S where
  (first second : Normal)
  slanted : first.IsSlanted := by decide +kernel
  same_quadrant : second.Faces first := by decide +kernel
  not_parallel : first.p * second.q ≠ second.p * first.q := by decide +kernel
  are_edges : steps.HasEdge first ∧ steps.HasEdge second := by decide +kernel

theorem CornerWitness.sound (witness : CornerWitness S) : HasNoInvariants S := by
  refine ⟨witness.isModel, fun I J pair => ?_⟩
  obtain ⟨_, ω, independent⟩ := exists_independent_point
  obtain ⟨Q, cofactor, two⟩ := witness.exists_multiple independent pair witness.slanted
  obtain ⟨⟨_, e, _, f, apart⟩, _, e', _, f', apart'⟩ := witness.are_edges
  exact witness.not_parallel <| two.parallel independent cofactor ⟨rfl, rfl⟩ witness.same_quadrant
    ⟨witness.isOnEdge independent e, witness.isOnEdge independent f, apart⟩
    ⟨witness.isOnEdge independent e', witness.isOnEdge independent f', apart'⟩

/-- Shows that there are no invariants, by a slanted edge with the origin and two steps. -/
structure EdgeWitness (S : Fraction) extends StepsWitness S where
  normal : Normal
  slanted : normal.IsSlanted := by decide +kernel
  has_a_middle_vertex : ∃ sign_k ∈ [1, -1], ∃ sign_i ∈ [1, -1], ∃ middle ∈ steps.edge normal,
    (∀ e ∈ steps.exponents, ¬ Order.Less ⟨normal, sign_k, sign_i⟩ e middle) ∧
    (∃ e ∈ steps.edge normal, e.i < middle.i) ∧ ∃ e ∈ steps.edge normal, middle.i < e.i := by
      decide +kernel

theorem EdgeWitness.sound (witness : EdgeWitness S) : HasNoInvariants S := by
  refine ⟨witness.isModel, fun I J pair => ?_⟩
  obtain ⟨_, ω, independent⟩ := exists_independent_point
  obtain ⟨Q, cofactor, two⟩ := witness.exists_multiple independent pair witness.slanted
  obtain ⟨sign_k, -, sign_i, -, middle, listed, least, ⟨_, first, before⟩, _, last, after⟩ :=
    witness.has_a_middle_vertex
  have edge := witness.isOnEdge independent listed
  obtain ⟨e, lowest⟩ :=
    edge.2.exists_lowest independent (edge.ne_zero independent) ⟨witness.normal, sign_k, sign_i⟩
  obtain rfl := (edge.1.allowed independent lowest.spanned).resolve_right
    (least e (lowest.hasTerm.allowed independent witness.spanned))
  exact two.no_middle independent cofactor (order := ⟨witness.normal, sign_k, sign_i⟩)
    ⟨rfl, rfl⟩ lowest
    (witness.isOnEdge independent first) (witness.isOnEdge independent last) ⟨before, after⟩

end Galwalk
