import Galwalk.Newton.Lowest

/-!
# Polynomials with at most two corners in a quadrant

Fix the signs of p and q. A polynomial without X, or without Y, has the same corner (i,j) for every
normal (p,q) with those signs. So A(X)·D(Y) − B(X)·C(Y) has at most two, once the corners of A and B
differ. That can be arranged unless A/B is constant.
-/

namespace Galwalk

variable {L : Type} [Field L] [Domain L] {ω : Point L} {a b c d : L} {quadrant : Normal}
    {i j k l : Nat}

/-- Neither coordinate is zero. -/
abbrev Normal.IsSlanted (n : Normal) : Prop := n.p ≠ 0 ∧ n.q ≠ 0

/-- The two normals have the same signs. -/
abbrev Normal.Faces (n quadrant : Normal) : Prop :=
  n.p.sign = quadrant.p.sign ∧ n.q.sign = quadrant.q.sign

/-- For each order that faces the quadrant, the lowest exponents (i,j) have the property. -/
def CornersAre (ω : Point L) (quadrant : Normal) (a : L) (P : Nat → Nat → Prop) : Prop :=
  ∀ order : Order, order.normal.Faces quadrant → ∃ e, IsLowest ω order a e ∧ P e.i e.j

/-- The only corner that faces the quadrant is (i,j). -/
abbrev HasCorner (ω : Point L) (quadrant : Normal) (a : L) (i j : Nat) : Prop :=
  CornersAre ω quadrant a fun i' j' => i' = i ∧ j' = j

/-- At most two corners face the quadrant. -/
def HasTwoCorners (ω : Point L) (quadrant : Normal) (a : L) : Prop :=
  ∃ i j k l, CornersAre ω quadrant a fun i' j' => i' = i ∧ j' = j ∨ i' = k ∧ j' = l

theorem CornersAre.mul {P Q T : Nat → Nat → Prop} (left : CornersAre ω quadrant a P)
    (right : CornersAre ω quadrant b Q) (sums : ∀ i j k l, P i j → Q k l → T (i + k) (j + l)) :
    CornersAre ω quadrant (a * b) T := fun order faces =>
  have ⟨_, lowest_a, corner_a⟩ := left order faces
  have ⟨_, lowest_b, corner_b⟩ := right order faces
  ⟨_, lowest_a.mul lowest_b, sums _ _ _ _ corner_a corner_b⟩

theorem HasCorner.times (left : HasCorner ω quadrant a i j) (right : HasCorner ω quadrant b k l) :
    HasCorner ω quadrant (a * b) (i + k) (j + l) :=
  left.mul right (by grind only)

theorem HasTwoCorners.times : HasTwoCorners ω quadrant a → HasCorner ω quadrant b i j →
    HasTwoCorners ω quadrant (a * b)
  | ⟨i₁, j₁, i₂, j₂, left⟩, right =>
    ⟨i₁ + i, j₁ + j, i₂ + i, j₂ + j, left.mul right (by grind only)⟩

theorem eq_of_opposite_bounds {p p' : Int} {m n : Nat} (same : p'.sign = p.sign) (nonzero : p ≠ 0)
    (one : p * m ≤ p * n) (two : p' * n ≤ p' * m) : m = n := by
  obtain negative | positive := Int.lt_or_gt_of_ne nonzero
  · have negative' :=
      Int.sign_eq_neg_one_iff_neg.1 (same.trans (Int.sign_eq_neg_one_of_neg negative))
    rw [Int.mul_le_mul_left_of_neg negative] at one
    rw [Int.mul_le_mul_left_of_neg negative'] at two
    omega
  · have positive' := Int.sign_eq_one_iff_pos.1 (same.trans (Int.sign_eq_one_of_pos positive))
    rw [Int.mul_le_mul_left positive] at one
    rw [Int.mul_le_mul_left positive'] at two
    omega

theorem IsLowest.height_le {order : Order} {e f : Exponent} (lowest : IsLowest ω order a e)
    (independent : Independent ω) (occurs : HasTerm ω a f) :
    order.normal.height e ≤ order.normal.height f :=
  (occurs.allowed independent lowest.spanned).elim (· ▸ Int.le_refl _) (·.height_le)

theorem Spanned.exists_corner {P : Exponent → Prop} (spanned : Spanned ω P a)
    (independent : Independent ω) (slanted : quadrant.IsSlanted) (nonzero : a ≠ 0)
    (one_sided : (∀ e, P e → e.i = 0) ∨ ∀ e, P e → e.j = 0) :
    ∃ e, HasTerm ω a e ∧ HasCorner ω quadrant a e.i e.j := by
  obtain ⟨e, first⟩ := spanned.exists_lowest independent nonzero ⟨quadrant, 0, 0⟩
  refine ⟨e, first.hasTerm, fun order faces => ?_⟩
  obtain ⟨f, second⟩ := spanned.exists_lowest independent nonzero order
  have one := first.height_le independent second.hasTerm
  have two := second.height_le independent first.hasTerm
  have has_e := first.hasTerm.allowed independent spanned
  have has_f := second.hasTerm.allowed independent spanned
  refine ⟨f, second, ?_⟩
  obtain zero | zero := one_sided
  all_goals simp only [Normal.height, zero e has_e, zero f has_f, true_and, and_true] at one two ⊢
  · exact (eq_of_opposite_bounds faces.2 slanted.2 (by omega) (by omega)).symm
  · exact (eq_of_opposite_bounds faces.1 slanted.1 (by omega) (by omega)).symm

/-- A polynomial in t and the parameters. -/
abbrev IsConstant (ω : Point L) (a : L) : Prop := Spanned ω (fun e => e.i = 0 ∧ e.j = 0) a

omit [Domain L] in
theorem Spanned.exists_coefficient (spanned : Spanned ω (·.j = 0) a) (i : Nat) :
    ∃ coefficient, IsConstant ω coefficient ∧
      Spanned ω (fun e => e.j = 0 ∧ e.i ≠ i) (a - ω .X ^ i * coefficient) := by
  induction spanned with
  | zero => exact ⟨0, .zero, Spanned.zero.congr (by grind only)⟩
  | @add_term c _ e weight without_Y _ ih =>
    obtain ⟨coefficient, constant, rest⟩ := ih
    by_cases here : e.i = i
    · refine ⟨_, constant.add_term (e := ⟨0, 0, e.k⟩) weight ⟨rfl, rfl⟩, rest.congr ?_⟩
      simp only [Exponent.at, here, without_Y, pow_zero]
      grind only
    · exact ⟨_, constant, (rest.add_term weight ⟨without_Y, here⟩).congr (by grind only)⟩

/-- Up to a constant factor, A·D − B·C has at most two corners, if A/B is not constant. -/
theorem exists_two_corners (independent : Independent ω) (slanted : quadrant.IsSlanted)
    (in_a : Spanned ω (·.j = 0) a) (in_b : Spanned ω (·.j = 0) b) (in_c : Spanned ω (·.i = 0) c)
    (in_d : Spanned ω (·.i = 0) d) (b_ne_zero : b ≠ 0) (d_ne_zero : d ≠ 0)
    (varies : ∀ α β, IsConstant ω α → IsConstant ω β → β ≠ 0 → a * β - b * α ≠ 0) :
    ∃ β, IsConstant ω β ∧ HasTwoCorners ω quadrant (β * (a * d - b * c)) := by
  obtain ⟨e_b, term_b, corner_b⟩ :=
    in_b.exists_corner independent slanted b_ne_zero (.inr fun _ => id)
  obtain ⟨e_d, term_d, corner_d⟩ :=
    in_d.exists_corner independent slanted d_ne_zero (.inl fun _ => id)
  -- Subtract the constant α/β from both fractions, so that A loses the corner of B.
  obtain ⟨α, constant_α, rest_a⟩ := in_a.exists_coefficient e_b.i
  obtain ⟨β, constant_β, rest_b⟩ := in_b.exists_coefficient e_b.i
  have β_ne_zero : β ≠ 0 :=
    fun zero => (term_b.allowed independent (rest_b.congr (by grind only))).2 rfl
  have in_a' : Spanned ω (fun e => e.j = 0 ∧ e.i ≠ e_b.i) (a * β - b * α) :=
    ((rest_a.mul constant_β (by grind)).sub
      (rest_b.mul constant_α (by grind))).congr (by grind only)
  have in_c' : Spanned ω (·.i = 0) (c * β - d * α) :=
    (in_c.mul constant_β (by grind)).sub (in_d.mul constant_α (by grind))
  obtain ⟨e_a, term_a, corner_a⟩ := in_a'.exists_corner independent slanted
    (varies α β constant_α constant_β β_ne_zero) (.inr fun _ => And.left)
  refine ⟨β, constant_β, e_a.i + e_d.i, e_a.j + e_d.j, ?_⟩
  by_cases zero : c * β - d * α = 0
  · rw [show β * (a * d - b * c) = (a * β - b * α) * d by grind only]
    exact ⟨0, 0, corner_a.mul corner_d (by grind only)⟩
  obtain ⟨e_c, term_c, corner_c⟩ := in_c'.exists_corner independent slanted zero (.inl fun _ => id)
  refine ⟨e_b.i + e_c.i, e_b.j + e_c.j, fun order faces => ?_⟩
  obtain ⟨e, left, at_e⟩ := corner_a.times corner_d order faces
  obtain ⟨f, right, at_f⟩ := corner_b.times corner_c order faces
  have different : e ≠ f := by
    have := term_a.allowed independent in_a'
    have := term_c.allowed independent in_c'
    have := term_d.allowed independent in_d
    grind only
  rw [show β * (a * d - b * c) = (a * β - b * α) * d + -(b * (c * β - d * α)) by grind only]
  exact (left.add right.neg different).elim (⟨e, ·, .inl at_e⟩) (⟨f, ·, .inr at_f⟩)

end Galwalk
