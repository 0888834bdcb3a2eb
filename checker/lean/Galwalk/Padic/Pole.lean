import Galwalk.Padic.Units

/-!
# F(s) − F(μ·s) has no limit but 0

Let F = N/D, and let μ tend to a unit that is no root of unity, as s tends to 0. If F has no pole at
0, the difference tends to 0. If it has a pole, so has the difference.
-/

namespace Galwalk

variable {p : Prime} {N D : Padic p → Padic p}

/-- Takes out the common power of the variable. The order of the pole stays in the denominator. -/
theorem exists_pole_order (num : IsPolynomial N) (den : IsPolynomial D) {z₀ : Padic p}
    (nonzero : D z₀ ≠ 0) : ∃ (common pole : Nat) (N' D' : Padic p → Padic p),
      IsPolynomial N' ∧ IsPolynomial D' ∧ D' 0 ≠ 0 ∧ (pole = 0 ∨ N' 0 ≠ 0) ∧
      ∀ z, N z = z ^ common * N' z ∧ D z = z ^ (common + pole) * D' z := by
  obtain ⟨b, D', polynomial_D, leading_D, split_D⟩ := den.exists_order nonzero
  by_cases zero : ∀ z, N z = 0
  · exact ⟨b, 0, _, D', .const 0, polynomial_D, leading_D, .inl rfl,
      fun z => ⟨by grind only [zero z], split_D z⟩⟩
  obtain ⟨_, somewhere⟩ := Classical.not_forall.1 zero
  obtain ⟨a, N', polynomial_N, leading_N, split_N⟩ := num.exists_order somewhere
  obtain le | le := Nat.le_total a b <;> obtain ⟨gap, rfl⟩ := Nat.exists_eq_add_of_le le
  · exact ⟨a, gap, N', D', polynomial_N, polynomial_D, leading_D, .inr leading_N,
      fun z => ⟨split_N z, split_D z⟩⟩
  · exact ⟨b, 0, _, D', .mul (.pow .id gap) polynomial_N, polynomial_D, leading_D, .inl rfl,
      fun z => ⟨by rw [split_N, pow_add]; grind only, split_D z⟩⟩

/-- F(s) − F(μ·s) = σ/τ is impossible if σ and τ have limits that are not zero. -/
theorem no_limit_of_difference (num : IsPolynomial N) (den : IsPolynomial D) {z₀ μ₀ σ₀ τ₀ : Padic p}
    (nonzero : D z₀ ≠ 0) (unit : IsUnit μ₀) (no_root : ∀ n : Nat, 0 < n → μ₀ ^ n ≠ 1)
    (σ_ne_zero : σ₀ ≠ 0) (τ_ne_zero : τ₀ ≠ 0)
    (difference : ∀ r, IsModulus r → ∃ s μ σ τ, s ≠ 0 ∧ s ≡ 0 [mod r] ∧ μ ≡ μ₀ [mod r] ∧
      σ ≡ σ₀ [mod r] ∧ τ ≡ τ₀ [mod r] ∧
      σ * (D s * D (s * μ)) = τ * (N s * D (s * μ) - N (s * μ) * D s)) : False := by
  obtain ⟨common, pole, N', D', polynomial_N, polynomial_D, leading_D, leading_N, split⟩ :=
    exists_pole_order num den nonzero
  have limit : σ₀ * (0 ^ pole * μ₀ ^ pole * (D' 0 * D' 0)) -
      τ₀ * (μ₀ ^ pole * (N' 0 * D' 0) - N' 0 * D' 0) = 0 := by
    refine Padic.eq_zero_of_moduli fun r modulus => ?_
    obtain ⟨s, μ, σ, τ, s_ne_zero, small, near_μ, near_σ, near_τ, equation⟩ := difference r modulus
    have image : s * μ ≡ 0 [mod r] := (small.mul (.refl μ)).trans (.of_eq (by grind only))
    have cancelled : σ * (s ^ pole * μ ^ pole * (D' s * D' (s * μ))) -
        τ * (μ ^ pole * (N' s * D' (s * μ)) - N' (s * μ) * D' s) = 0 := by
      have product :=
        mul_ne_zero (mul_ne_zero s_ne_zero s_ne_zero) (modulus.isUnit near_μ unit).ne_zero
      refine eq_zero_of_mul
        (mul_ne_zero (pow_ne_zero product common) (pow_ne_zero s_ne_zero pole)) ?_
      simp only [split, pow_add, mul_pow] at equation ⊢
      grind only
    have N_at := small.polynomial polynomial_N
    have D_at := small.polynomial polynomial_D
    have N_after := image.polynomial polynomial_N
    have D_after := image.polynomial polynomial_D
    have left := near_σ.mul (((small.pow pole).mul (near_μ.pow pole)).mul (D_at.mul D_after))
    have right := near_τ.mul (((near_μ.pow pole).mul (N_at.mul D_after)).sub (N_after.mul D_at))
    exact (left.sub right).symm.trans (.of_eq cancelled)
  cases pole with
  | zero =>
    simp only [pow_zero] at limit
    exact mul_ne_zero σ_ne_zero (mul_ne_zero leading_D leading_D) (by grind only)
  | succ n =>
    have leading := mul_ne_zero τ_ne_zero (mul_ne_zero (leading_N.resolve_left nofun) leading_D)
    rw [pow_succ 0] at limit
    exact no_root (n + 1) n.succ_pos (cancel_left leading (by grind only))

end Galwalk
