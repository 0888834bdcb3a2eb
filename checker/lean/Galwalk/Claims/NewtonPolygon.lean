import Galwalk.Claims.Steps
import Galwalk.Padic.IndependentPoint

/-!
# No invariants, from the witnesses `corner` and `edge`

Two edges of the kernel that face one quadrant contradict invariants. So does an edge with the
origin and two steps, since the exponent of t makes the middle one of the three a vertex.
-/

namespace Galwalk

variable {S : Fraction}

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

/-- The lowest exponent for the order lies on its edge, strictly between two others. -/
abbrev Steps.HasMiddleVertex (steps : Steps) (order : Order) : Prop :=
  ∃ middle ∈ steps.edge order.normal,
    (∀ e ∈ steps.exponents, ¬ order.Less e middle) ∧
    (∃ e ∈ steps.edge order.normal, e.i < middle.i) ∧
    (∃ e ∈ steps.edge order.normal, middle.i < e.i)

/-- Shows that there are no invariants, by a slanted edge with the origin and two steps. -/
structure EdgeWitness (S : Fraction) extends StepsWitness S where
  normal : Normal
  slanted : normal.IsSlanted := by decide +kernel
  has_a_middle_vertex : ∃ sign_k ∈ [1, -1], ∃ sign_i ∈ [1, -1],
    steps.HasMiddleVertex ⟨normal, sign_k, sign_i⟩ := by decide +kernel

theorem EdgeWitness.sound (witness : EdgeWitness S) : HasNoInvariants S := by
  refine ⟨witness.isModel, fun I J pair => ?_⟩
  obtain ⟨_, ω, independent⟩ := exists_independent_point
  obtain ⟨Q, cofactor, two⟩ := witness.exists_multiple independent pair witness.slanted
  obtain ⟨sign_k, -, sign_i, -, vertex⟩ := witness.has_a_middle_vertex
  obtain ⟨middle, listed, least, ⟨_, first, before⟩, _, last, after⟩ := vertex
  let order : Order := ⟨witness.normal, sign_k, sign_i⟩
  have edge := witness.isOnEdge independent listed
  obtain ⟨e, lowest⟩ := edge.2.exists_lowest independent (edge.ne_zero independent) order
  have not_lower := least e (lowest.hasTerm.allowed independent witness.spanned)
  obtain rfl := (edge.1.allowed independent lowest.spanned).resolve_right not_lower
  exact two.no_middle independent cofactor (order := order) ⟨rfl, rfl⟩ lowest
    (witness.isOnEdge independent first) (witness.isOnEdge independent last) ⟨before, after⟩

end Galwalk
