import Galwalk.Newton.Corners

/-!
# The edges of a factor

An edge of a factor K lengthens to a parallel edge of the product K·Q, and a vertex of K between two
others gives such a vertex of K·Q. So if K·Q has at most two corners in a quadrant, K has at most
one edge there, with no vertex inside it.
-/

namespace Galwalk

variable {L : Type} [Field L] [Domain L] {ω : Point L} {K Q a : L} {n quadrant : Normal}
    {e f g : Exponent}

/-- The exponent occurs in `a`, and has the least height. -/
def IsOnEdge (ω : Point L) (n : Normal) (a : L) (e : Exponent) : Prop :=
  HasTerm ω a e ∧ Spanned ω (n.height e ≤ n.height ·) a

omit [Domain L] in
theorem IsLowest.isOnEdge {order : Order} (lowest : IsLowest ω order a e) :
    IsOnEdge ω order.normal a e :=
  ⟨lowest.hasTerm, lowest.spanned.mono fun _ next => next.elim (· ▸ Int.le_refl _) (·.height_le)⟩

variable (independent : Independent ω)
include independent

theorem IsOnEdge.ne_zero (edge : IsOnEdge ω n a e) : a ≠ 0 :=
  fun zero => edge.1.allowed independent (P := fun _ => False) (zero ▸ .zero)

/-- The end of an edge on the side where `sign`·i is least. -/
theorem IsOnEdge.exists_end (edge : IsOnEdge ω n a e) (sign : Int) :
    ∃ f, IsLowest ω ⟨n, 0, sign⟩ a f ∧ n.height f = n.height e ∧ sign * f.i ≤ sign * e.i := by
  obtain ⟨f, lowest⟩ := edge.2.exists_lowest independent (edge.ne_zero independent) ⟨n, 0, sign⟩
  have above := lowest.hasTerm.allowed independent edge.2
  refine ⟨f, lowest, ?_⟩
  obtain rfl | less := edge.1.allowed independent lowest.spanned
  · omega
  simp only [Order.Less, Order.key, List.cons_lt_cons_iff, List.lt_irrefl, and_false,
    or_false] at less
  omega

/-- The product has a corner on that side of the sum of any two exponents on the edges. -/
theorem CornersAre.exists_beyond {P : Nat → Nat → Prop} (corners : CornersAre ω quadrant (K * Q) P)
    (faces : n.Faces quadrant) (of_K : IsOnEdge ω n K e) (of_Q : IsOnEdge ω n Q f) (sign : Int) :
    ∃ g : Exponent, P g.i g.j ∧ n.height g = n.height e + n.height f ∧
      sign * g.i ≤ sign * (e.i + f.i) := by
  obtain ⟨e', lowest_K, height_K, side_K⟩ := of_K.exists_end independent sign
  obtain ⟨f', lowest_Q, height_Q, side_Q⟩ := of_Q.exists_end independent sign
  obtain ⟨g, lowest, corner⟩ := corners ⟨n, 0, sign⟩ faces
  obtain rfl := (lowest_K.mul lowest_Q).unique independent lowest
  refine ⟨_, corner, by rw [n.height_add]; omega, ?_⟩
  simp only [Exponent.add_def, Int.natCast_add, Int.mul_add]
  omega

variable {P : Exponent → Prop} (two : HasTwoCorners ω quadrant (K * Q)) (cofactor : Spanned ω P Q)
include two cofactor

theorem HasTwoCorners.exists_lowest (order : Order) : ∃ e, IsLowest ω order Q e := by
  obtain ⟨_, _, _, _, corners⟩ := two
  obtain ⟨_, lowest, -⟩ := corners ⟨quadrant, 0, 0⟩ ⟨rfl, rfl⟩
  exact cofactor.exists_lowest independent
    (mul_ne_zero_iff.1 (lowest.isOnEdge.ne_zero independent)).2 order

/-- Two edges of K that face the quadrant are parallel. -/
theorem HasTwoCorners.parallel {n' : Normal} {e' f' : Exponent} (faces : n.Faces quadrant)
    (faces' : n'.Faces quadrant) (edge : IsOnEdge ω n K e ∧ IsOnEdge ω n K f ∧ e.i < f.i)
    (edge' : IsOnEdge ω n' K e' ∧ IsOnEdge ω n' K f' ∧ e'.i < f'.i) : n.p * n'.q = n'.p * n.q := by
  have vertex := two.exists_lowest independent cofactor
  obtain ⟨i, j, k, l, corners⟩ := two
  have joins {n : Normal} {e f : Exponent} (faces : n.Faces quadrant)
      (edge : IsOnEdge ω n K e ∧ IsOnEdge ω n K f ∧ e.i < f.i) :
      i ≠ k ∧ n.p * i + n.q * j = n.p * k + n.q * l := by
    obtain ⟨⟨first, second, apart⟩, _, lowest⟩ := And.intro edge (vertex ⟨n, 0, 0⟩)
    obtain ⟨left, corner_left, height_left, _⟩ :=
      corners.exists_beyond independent faces first lowest.isOnEdge 1
    obtain ⟨right, corner_right, height_right, _⟩ :=
      corners.exists_beyond independent faces second lowest.isOnEdge (-1)
    have level : n.height left = n.height right := by
      have := first.1.allowed independent second.2
      have := second.1.allowed independent first.2
      omega
    simp only [Normal.height] at level
    obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := corner_left
    all_goals obtain ⟨along_i, along_j⟩ | ⟨along_i, along_j⟩ := corner_right
    all_goals rw [along_i, along_j] at level
    all_goals omega
  have ⟨apart, first⟩ := joins faces edge
  have ⟨_, second⟩ := joins faces' edge'
  refine cancel_left (a := (i - k : Int)) (by omega) ?_
  have := congrArg (· * n'.q) first
  have := congrArg (· * n.q) second
  clear joins corners edge edge' vertex
  grind only

/-- No vertex of K lies strictly inside an edge that faces the quadrant. -/
theorem HasTwoCorners.no_middle {order : Order} (faces : order.normal.Faces quadrant)
    (middle : IsLowest ω order K f) (first : IsOnEdge ω order.normal K e)
    (last : IsOnEdge ω order.normal K g) : ¬ (e.i < f.i ∧ f.i < g.i) := by
  obtain ⟨vertex, lowest⟩ := two.exists_lowest independent cofactor order
  obtain ⟨i, j, k, l, corners⟩ := two
  obtain ⟨left, _, -, _⟩ := corners.exists_beyond independent faces first lowest.isOnEdge 1
  obtain ⟨right, _, -, _⟩ := corners.exists_beyond independent faces last lowest.isOnEdge (-1)
  obtain ⟨_, product, between⟩ := corners order faces
  obtain rfl := (middle.mul lowest).unique independent product
  simp only [Exponent.add_def] at between
  omega

end Galwalk
