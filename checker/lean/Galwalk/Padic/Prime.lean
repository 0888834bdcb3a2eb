/-!
# Primes

A witness never shows that its modulus is prime. The proofs only need some prime that divides it.
-/

namespace Galwalk

/-- A prime number. -/
structure Prime where
  value : Nat
  one_lt : 1 < value
  divisors : ∀ d, d ∣ value → d = 1 ∨ d = value

theorem Prime.exists_dvd {n : Nat} (large : 1 < n) : ∃ p : Prime, p.value ∣ n := by
  induction n using Nat.strongRecOn with
  | _ n ih =>
    by_cases prime : ∀ d, d ∣ n → d = 1 ∨ d = n
    · exact ⟨⟨n, large, prime⟩, Nat.dvd_refl n⟩
    obtain ⟨d, divides, proper⟩ : ∃ d, d ∣ n ∧ d ≠ 1 ∧ d ≠ n := by simpa using prime
    have le := Nat.le_of_dvd (by omega) divides
    have positive := Nat.pos_of_dvd_of_pos divides (by omega)
    obtain ⟨p, factor⟩ := ih d (by omega) (by omega)
    exact ⟨p, Nat.dvd_trans factor divides⟩

theorem exists_bezout (a b : Nat) : ∃ u v : Int, a * u + b * v = a.gcd b := by
  induction a, b using Nat.gcd.induction with
  | H0 b => exact ⟨0, 1, by simp⟩
  | H1 a b _ ih =>
    obtain ⟨u, v, identity⟩ := ih
    refine ⟨v - b / a * u, u, ?_⟩
    rw [Nat.gcd_rec, ← identity, Int.natCast_emod, Int.emod_def]
    grind

theorem Prime.exists_inverse (p : Prime) {a : Int} (prime_to : ¬ ↑p.value ∣ a) :
    ∃ b, ↑p.value ∣ a * b - 1 := by
  obtain ⟨u, v, identity⟩ := exists_bezout p.value a.natAbs
  have coprime : p.value.gcd a.natAbs = 1 :=
    (p.divisors _ (Nat.gcd_dvd_left ..)).resolve_right fun all =>
      prime_to (Int.ofNat_dvd_left.2 (all ▸ Nat.gcd_dvd_right ..))
  rw [coprime, ← Int.mul_sign_self] at identity
  exact ⟨a.sign * v, -u, by grind only⟩

end Galwalk
