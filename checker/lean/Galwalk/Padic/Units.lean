import Galwalk.Padic.Integers

/-!
# Units of the p-adic integers

An element that p does not divide is a unit. So each element but 0 is a power of p times a unit, and
the ring is a domain.
-/

namespace Galwalk

variable {p : Prime} {a b m : Padic p}

namespace Padic

theorem ofInt_congruent_prime_iff {a b : Int} :
    ofInt a ≡ ofInt b [mod p.padic] ↔ a ≡ b [mod (p.value : Int)] := by
  simpa [Lean.Grind.Semiring.pow_one] using ofInt_congruent_iff (p := p) (a := a) (b := b) (k := 1)

/-- The geometric series inverts an element that is 1 modulo p. -/
theorem isUnit_of_congruent_one : a ≡ 1 [mod p.padic] → IsUnit a
  | ⟨c, near⟩ => by
    let sum (n : Nat) : Padic p := n.rec 0 fun k sum => sum + p.padic ^ k * (-c) ^ k
    have product (n : Nat) : a * sum n = 1 - p.padic ^ n * (-c) ^ n := by
      induction n with
      | zero => show a * 0 = _; rw [pow_zero, pow_zero]; grind only
      | succ n ih => show a * (sum n + _) = _; rw [pow_succ, pow_succ]; grind only
    obtain ⟨b, close⟩ := exists_limit (x := sum) fun k => ⟨_, rfl⟩
    refine ⟨b, eq_of_congruent fun k => ((Congruent.refl a).mul (close k)).trans ?_⟩
    exact ⟨-(-c) ^ k, by rw [product]; grind only⟩

theorem isUnit_iff : IsUnit a ↔ ¬ a ≡ 0 [mod p.padic] := by
  constructor
  · intro ⟨b, product⟩ multiple
    have one : (ofInt 1 : Padic p) ≡ ofInt 0 [mod p.padic] :=
      (Congruent.of_eq product.symm).trans
        ((multiple.mul (.refl b)).trans (.of_eq (by simp; grind)))
    have := Int.le_of_dvd (by omega) (congruent_iff_dvd.1 (ofInt_congruent_prime_iff.1 one))
    have := p.one_lt
    omega
  · intro prime_to
    obtain ⟨n, near⟩ := a.exists_integer 1
    rw [Lean.Grind.Semiring.pow_one] at near
    obtain ⟨k, inverse⟩ := p.exists_inverse (a := n) fun divides =>
      prime_to (near.trans (ofInt_congruent_prime_iff.2 (congruent_iff_dvd.2 (by simpa))))
    have one := (ofInt_congruent_prime_iff (p := p)).2 (congruent_iff_dvd.2 inverse)
    rw [ofInt_mul, ofInt_one] at one
    exact (isUnit_mul_iff.1 (isUnit_of_congruent_one ((near.mul (.refl _)).trans one))).1

theorem exists_valuation (nonzero : a ≠ 0) :
    ∃ (k : Nat) (unit : Padic p), IsUnit unit ∧ a = p.padic ^ k * unit := by
  refine Classical.byContradiction fun none => nonzero (eq_of_congruent fun k => ?_)
  induction k with
  | zero => exact ⟨a, by rw [pow_zero]; grind only⟩
  | succ k ih =>
    obtain ⟨c, multiple⟩ := ih
    obtain ⟨d, again⟩ : c ≡ 0 [mod p.padic] :=
      Classical.not_not.1 fun prime_to => none ⟨k, c, isUnit_iff.2 prime_to, by grind only⟩
    exact ⟨d, by rw [pow_succ]; grind only⟩

theorem eq_zero_of_power_mul {k : Nat} (zero : p.padic ^ k * a = 0) : a = 0 := by
  induction k with
  | zero => rw [pow_zero] at zero; grind only
  | succ k ih => exact ih (eq_zero_of_prime_mul (by rw [pow_succ] at zero; grind only))

instance : Domain (Padic p) where
  mul_ne_zero {a b} left right zero := by
    obtain ⟨k, unit, ⟨inverse, product⟩, rfl⟩ := exists_valuation left
    have := eq_zero_of_power_mul (k := k) (a := unit * b) (by grind only)
    grind only
  ofInt_ne_zero {n} nonzero zero := by
    have multiple := congruent_iff_dvd.1 <|
      (ofInt_congruent_iff (p := p) (a := n) (b := 0) (k := n.natAbs)).1 (.of_eq zero)
    rw [← Int.natCast_pow, Int.ofNat_dvd_left, Int.sub_zero] at multiple
    have := Nat.le_of_dvd (by omega) multiple
    have := Nat.lt_pow_self (n := n.natAbs) p.one_lt
    omega

theorem prime_ne_zero : p.padic ≠ 0 := ofInt_ne_zero (by have := p.one_lt; omega)

theorem exists_power_congruent_zero (nonzero : m ≠ 0) : ∃ k : Nat, p.padic ^ k ≡ 0 [mod m] :=
  have ⟨k, _, ⟨inverse, _⟩, _⟩ := exists_valuation nonzero
  ⟨k, inverse, by grind only⟩

end Padic

/-- `m` is neither zero nor a unit, so a congruence modulo `m` says something, but not all. -/
structure IsModulus (m : Padic p) : Prop where
  nonzero : m ≠ 0
  small : m ≡ 0 [mod p.padic]

namespace IsModulus

theorem isUnit (modulus : IsModulus m) (same : a ≡ b [mod m]) (unit : IsUnit b) : IsUnit a :=
  Padic.isUnit_iff.2 fun zero =>
    Padic.isUnit_iff.1 unit ((same.weaken modulus.small).symm.trans zero)

theorem mul (modulus : IsModulus m) (nonzero : a ≠ 0) : IsModulus (m * a) :=
  ⟨mul_ne_zero modulus.nonzero nonzero, (Congruent.multiple a).weaken modulus.small⟩

theorem exists_integer (modulus : IsModulus m) (a : Padic p) : ∃ n : Int, a ≡ ofInt n [mod m] :=
  have ⟨k, finer⟩ := Padic.exists_power_congruent_zero modulus.nonzero
  have ⟨n, near⟩ := a.exists_integer k
  ⟨n, near.weaken finer⟩

/-- An element that is not zero is not zero modulo `m` times itself. -/
theorem not_congruent (modulus : IsModulus m) (nonzero : a ≠ 0) : ¬ a ≡ 0 [mod m * a]
  | ⟨k, _⟩ =>
    have unit : IsUnit m := ⟨k, cancel_left nonzero (by grind only)⟩
    Padic.isUnit_iff.1 unit modulus.small

end IsModulus

theorem Prime.isModulus (p : Prime) : IsModulus p.padic := ⟨Padic.prime_ne_zero, .self⟩

/-- An element that every small enough modulus divides is zero. -/
theorem Padic.eq_zero_of_moduli (divisible : ∀ s, IsModulus s → a ≡ 0 [mod s]) : a = 0 :=
  Classical.byContradiction fun nonzero =>
    p.isModulus.not_congruent nonzero (divisible _ (p.isModulus.mul nonzero))

end Galwalk
