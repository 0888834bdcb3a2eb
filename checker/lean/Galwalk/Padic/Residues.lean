import Galwalk.Padic.Units

/-!
# From residues to p-adic integers

A witness computes with integers modulo any m. Its congruences and units carry over to the p-adic
integers, for each prime p that divides m.
-/

namespace Galwalk

/-- Euclid's algorithm on the remainders `a` and `b`, with their cofactors. -/
def euclid : (fuel a b : Nat) → (cofactor_a cofactor_b : Int) → Int
  | fuel + 1, a, b + 1, u, v => euclid fuel (b + 1) (a % (b + 1)) v (u - (a / (b + 1) : Nat) * v)
  | _, _, _, u, _ => u

/-- The inverse of `a` modulo `m`, if there is one. Each use tests it, so it needs no proof. -/
def inverseMod (m : Nat) (a : Int) : Int := euclid m m (a % m).toNat 0 1

/-- `a` is a unit modulo `m`. -/
abbrev IsUnitMod (m : Nat) (a : Int) : Prop := a * inverseMod m a ≡ 1 [mod (m : Int)]

variable {p : Prime} {m : Nat} {a b : Int}

theorem Congruent.padic (same : a ≡ b [mod (m : Int)]) :
    (ofInt a : Padic p) ≡ ofInt b [mod ofInt m] :=
  same.map isHom_ofInt

theorem Prime.isModulus_of_dvd (divides : p.value ∣ m) (large : 1 < m) :
    IsModulus (ofInt m : Padic p) :=
  ⟨ofInt_ne_zero (by omega),
    Congruent.padic (b := 0) (congruent_iff_dvd.2 (Int.ofNat_dvd.2 divides))⟩

theorem IsUnitMod.isUnit (unit : IsUnitMod m a) (modulus : IsModulus (ofInt m : Padic p)) :
    IsUnit (ofInt a : Padic p) := by
  have product : IsUnit (ofInt (a * inverseMod m a) : Padic p) :=
    modulus.isUnit (Congruent.padic unit) isUnit_one
  exact (isUnit_mul_iff.1 (ofInt_mul (R := Padic p) .. ▸ product)).1

/-- An exact quotient of p-adic integers is congruent to the quotient of their residues. -/
theorem IsUnitMod.quotient (unit : IsUnitMod m b) {quotient num den : Padic p}
    (exact : quotient * den = num) (above : num ≡ ofInt a [mod ofInt m])
    (below : den ≡ ofInt b [mod ofInt m]) :
    quotient ≡ ofInt (a * inverseMod m b) [mod ofInt m] := by
  obtain ⟨k, inverse⟩ := Congruent.padic (p := p) unit
  obtain ⟨⟨i, above⟩, j, below⟩ := And.intro above below
  simp only [ofInt_mul, ofInt_one] at inverse ⊢
  exact ⟨(i - quotient * j) * ofInt (inverseMod m b) - quotient * k, by grind only⟩

theorem Padic.isUnit_ofInt (prime_to : ¬ ↑p.value ∣ a) : IsUnit (ofInt a : Padic p) :=
  isUnit_iff.2 fun zero => prime_to <| by
    simpa using congruent_iff_dvd.1 ((ofInt_congruent_prime_iff (b := 0)).1 zero)

/-- A proper divisor of `m` falls short of it by some prime. -/
theorem Prime.exists_mul_dvd {d : Nat} (positive : 0 < m) (divides : d ∣ m) (proper : d ≠ m) :
    ∃ p : Prime, d * p.value ∣ m := by
  obtain ⟨rest, rfl⟩ := divides
  have : rest ≠ 0 ∧ rest ≠ 1 := by constructor <;> rintro rfl <;> omega
  obtain ⟨p, factor⟩ := Prime.exists_dvd (n := rest) (by omega)
  exact ⟨p, Nat.mul_dvd_mul_left d factor⟩

/-- An integer that is not zero modulo `m` stays so for some prime of `m`. -/
theorem Prime.exists_not_congruent (positive : 0 < m) (nonzero : ¬ ↑m ∣ a) :
    ∃ p : Prime, p.value ∣ m ∧ ¬ (ofInt a : Padic p) ≡ 0 [mod ofInt m] := by
  have common_ne_zero : Int.gcd m a ≠ 0 := by simp; omega
  obtain ⟨p, more⟩ := exists_mul_dvd (d := Int.gcd m a) positive
    (Int.ofNat_dvd.1 (Int.gcd_dvd_left ..)) fun all => nonzero (all ▸ Int.gcd_dvd_right ..)
  refine ⟨p, Nat.dvd_trans (Nat.dvd_mul_left ..) more, fun ⟨k, multiple⟩ => ?_⟩
  obtain ⟨rest, split⟩ := Int.gcd_dvd_right m a
  have unit : IsUnit (ofInt rest : Padic p) := Padic.isUnit_ofInt fun ⟨c, again⟩ => by
    have greater := Int.dvd_gcd (c := Int.gcd m a * p.value) (b := a) (Int.ofNat_dvd.2 more)
      ⟨c, by grind only⟩
    have := Nat.le_of_dvd (by omega) greater
    have := Nat.mul_le_mul_left (Int.gcd m a) p.one_lt
    omega
  obtain ⟨cofactor, whole⟩ := more
  generalize Int.gcd m a = common at *
  simp only [split, whole, Int.natCast_mul, ofInt_mul] at multiple
  refine Padic.isUnit_iff.1 unit ⟨ofInt cofactor * k, ?_⟩
  exact cancel_left (ofInt_ne_zero (n := common) (by omega)) (by rw [Prime.padic]; grind only)

end Galwalk
