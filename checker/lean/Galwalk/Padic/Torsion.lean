import Galwalk.Algebra.Matrix
import Galwalk.Padic.Residues

/-!
# A matrix near the identity has infinite order

For an odd prime p that divides h, the n-th power of 1 + h·B is 1 + n·h·B′ with B′ ≡ B modulo p.
This is Lemma 3 of the specification.
-/

namespace Galwalk

open Matrix

variable {p : Prime} {h : Padic p}

/-- The matrix 1 + h·B. -/
abbrev nearOne (h : Padic p) (B : Matrix (Padic p)) := (scalar 1).addMultiple h B

/-- The binomial formula to the second order, where `pairs` is n·(n − 1)/2. -/
theorem nearOne_pow_binomial (h : Padic p) (B : Matrix (Padic p)) (n : Nat) :
    ∃ (pairs : Int) (rest : Matrix (Padic p)), 2 * pairs = n * (n - 1) ∧ (nearOne h B).pow n =
      ((nearOne (ofInt n * h) B).addMultiple (ofInt pairs * h * h) (B.mul B)).addMultiple
        (h * h * h) rest := by
  induction n with
  | zero => exact ⟨0, scalar 0, rfl, by simp only [pow, Int.natCast_zero, ofInt_zero]; entrywise⟩
  | succ n ih =>
    obtain ⟨pairs, rest, count, formula⟩ := ih
    refine ⟨pairs + n,
      (rest.addMultiple h (B.mul rest)).addMultiple (ofInt pairs) (B.mul (B.mul B)),
      by clear formula; grind only, ?_⟩
    simp only [pow, formula, Int.natCast_add, Int.natCast_one, ofInt_add, ofInt_one]
    clear formula count
    entrywise

theorem nearOne_pow (odd : p.value % 2 = 1) (small : h ≡ 0 [mod p.padic]) (B : Matrix (Padic p))
    {n : Nat} (positive : 0 < n) :
    ∃ B' : Matrix (Padic p), B'.Congruent p.padic B ∧
      (nearOne h B).pow n = nearOne (ofInt n * h) B' := by
  -- The terms of higher order must be multiples of n·h·p. They are if n is p, or is prime to p.
  have basic {h : Padic p} (small : h ≡ 0 [mod p.padic]) (B : Matrix (Padic p)) {n : Nat}
      (simple : n = p.value ∨ ¬ p.value ∣ n) : ∃ B' : Matrix (Padic p), B'.Congruent p.padic B ∧
        (nearOne h B).pow n = nearOne (ofInt n * h) B' := by
    obtain ⟨c, small⟩ := small
    obtain ⟨pairs, rest, count, formula⟩ := nearOne_pow_binomial h B n
    obtain ⟨second, third, first_multiple, second_multiple⟩ : ∃ second third,
        ofInt pairs * h = ofInt n * p.padic * second ∧ h * h = ofInt n * p.padic * third := by
      clear formula
      obtain rfl | prime_to := simple
      · obtain ⟨half, _⟩ : ∃ half : Int, p.value = 2 * half + 1 := ⟨p.value / 2, by omega⟩
        rw [show pairs = p.value * half by grind only, ofInt_mul, ← Prime.padic]
        exact ⟨ofInt half * c, c * c, by grind only, by grind only⟩
      · obtain ⟨inverse, _⟩ := Padic.isUnit_ofInt (p := p) (mt Int.ofNat_dvd.1 prime_to)
        exact ⟨inverse * ofInt pairs * c, inverse * h * c, by grind only, by grind only⟩
    refine ⟨_,
      .addMultiple B (((scalar 0).addMultiple second (B.mul B)).addMultiple third rest), ?_⟩
    rw [formula, first_multiple, second_multiple]
    clear formula small first_multiple second_multiple count
    entrywise
  induction n using Nat.strongRecOn with
  | _ n ih =>
    by_cases divides : p.value ∣ n
    · obtain ⟨k, rfl⟩ := divides
      have k_positive := Nat.pos_of_mul_pos_left positive
      obtain ⟨B₁, near₁, first⟩ :=
        ih k (by have := Nat.mul_le_mul_right k p.one_lt; omega) k_positive
      obtain ⟨B₂, near₂, second⟩ := basic (h := ofInt k * h)
        (((Congruent.refl _).mul small).trans (.of_eq (by grind only))) B₁ (.inl rfl)
      refine ⟨B₂, near₂.trans near₁, ?_⟩
      rw [Nat.mul_comm, Matrix.pow_mul, first, second, Int.natCast_mul, ofInt_mul]
      congr 1
      grind only
    · exact basic small B (.inr divides)

/-- The powers of 1 + h·B take a vector to distinct first coordinates, if B takes it to a unit. -/
theorem nearOne_pow_injective (odd : p.value % 2 = 1) (modulus : IsModulus h) {B : Matrix (Padic p)}
    {u v : Padic p} (unit : IsUnit (B.first u v)) {k l : Nat} (lt : k < l) :
    ((nearOne h B).pow k).first u v ≠ ((nearOne h B).pow l).first u v := by
  obtain ⟨n, rfl⟩ : ∃ n, l = n + k := ⟨l - k, by omega⟩
  obtain ⟨B', near, power⟩ := nearOne_pow odd modulus.small B (n := n) (by omega)
  have one : ((nearOne h B).pow k).Congruent p.padic (scalar 1) := by
    obtain ⟨c, rfl⟩ := modulus.small
    have base : (nearOne (0 + p.padic * c) B).Congruent p.padic (scalar 1) := by
      rw [show nearOne (0 + p.padic * c) B = nearOne p.padic ((scalar 0).addMultiple c B) by
        entrywise]
      exact .addMultiple ..
    simpa only [scalar_pow, one_pow] using base.pow k
  have product := one.mul near
  have image := (product.a.mul (.refl u)).add (product.b.mul (.refl v))
  have still := p.isModulus.isUnit
    (image.trans (.of_eq (by simp only [first, mul, scalar]; grind only))) unit
  have nonzero := mul_ne_zero (mul_ne_zero (ofInt_ne_zero (n := n) (by omega)) modulus.nonzero)
    still.ne_zero
  rw [Matrix.pow_add, power]
  generalize (nearOne h B).pow k = G at nonzero
  simp only [first, mul, addMultiple, scalar] at nonzero ⊢
  grind only

/-- The greatest divisor of `m` modulo which the first row of `G` is that of the identity. -/
def Matrix.closeness (G : Matrix Int) (m : Nat) : Nat := Int.gcd m (Int.gcd (G.a - 1) G.b)

/-- `G` is not the identity modulo `m`, but it is so modulo a divisor whose square `m` divides. -/
structure IsNearIdentity (m : Nat) (G : Matrix Int) : Prop where
  odd : m % 2 = 1
  not_trivial : G.closeness m ≠ m
  near : m ∣ G.closeness m * G.closeness m
  second_row : ↑(G.closeness m) ∣ G.c ∧ ↑(G.closeness m) ∣ G.d - 1

instance {m : Nat} {G : Matrix Int} : Decidable (IsNearIdentity m G) :=
  decidable_of_iff (_ ∧ _ ∧ _ ∧ _) ⟨fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩, fun ⟨a, b, c, d⟩ =>
    ⟨a, b, c, d⟩⟩

/-- For some prime of `m`, every lift of `G` is 1 + h·B with a unit in the first row of B. -/
theorem IsNearIdentity.exists_prime {m : Nat} {G : Matrix Int} (near : IsNearIdentity m G) :
    ∃ p : Prime, p.value ∣ m ∧ ∀ lift : Matrix (Padic p), lift.Congruent (ofInt m) (G.map ofInt) →
      ∃ h B, IsModulus h ∧ (IsUnit B.a ∨ IsUnit B.b) ∧ lift = nearOne h B := by
  obtain ⟨odd, not_trivial, square, ⟨c, lower_left⟩, d, lower_right⟩ := near
  have first_row : ↑(G.closeness m) ∣ G.a - 1 ∧ ↑(G.closeness m) ∣ G.b :=
    ⟨Int.dvd_trans (Int.gcd_dvd_right ..) (Int.gcd_dvd_left ..),
     Int.dvd_trans (Int.gcd_dvd_right ..) (Int.gcd_dvd_right ..)⟩
  obtain ⟨⟨a, upper_left⟩, b, upper_right⟩ := first_row
  have greatest {e : Nat} (of_m : e ∣ m) (of_a : ↑e ∣ G.a - 1) (of_b : ↑e ∣ G.b) :
      e ∣ G.closeness m :=
    Int.dvd_gcd (Int.ofNat_dvd.2 of_m) (Int.ofNat_dvd.2 (Int.dvd_gcd of_a of_b))
  obtain ⟨p, more⟩ := Prime.exists_mul_dvd (d := G.closeness m) (by omega)
    (Int.ofNat_dvd.1 (Int.gcd_dvd_left ..)) not_trivial
  generalize G.closeness m = h at *
  have positive : 0 < h := Nat.pos_of_mul_pos_right (Nat.pos_of_dvd_of_pos more (by omega))
  have divides := Nat.dvd_of_mul_dvd_mul_left positive (Nat.dvd_trans more square)
  have unit : ¬ ↑p.value ∣ a ∨ ¬ ↑p.value ∣ b := by
    refine Classical.not_and_iff_not_or_not.1 fun ⟨⟨i, _⟩, j, _⟩ => ?_
    have := Nat.le_of_dvd positive (greatest more ⟨i, by grind only⟩ ⟨j, by grind only⟩)
    have := Nat.mul_le_mul_left h p.one_lt
    omega
  refine ⟨p, Nat.dvd_trans (Nat.dvd_mul_left ..) more, fun lift same => ?_⟩
  obtain ⟨cofactor, rfl⟩ := more
  obtain ⟨E, rfl⟩ := same.exists_eq
  have near := Matrix.Congruent.addMultiple (m := p.padic) (Matrix.map ofInt ⟨a, b, c, d⟩)
    ((scalar 0).addMultiple (ofInt cofactor) E)
  refine ⟨ofInt h, _, p.isModulus_of_dvd divides ?_, unit.imp
    (fun prime_to => p.isModulus.isUnit near.a (Padic.isUnit_ofInt prime_to))
    (fun prime_to => p.isModulus.isUnit near.b (Padic.isUnit_ofInt prime_to)), ?_⟩
  · exact Nat.lt_of_lt_of_le p.one_lt (Nat.le_of_dvd positive divides)
  · rw [show G = ⟨1 + h * a, h * b, h * c, 1 + h * d⟩ by ext <;> simp only <;> omega]
    simp only [map, Int.natCast_mul, ofInt_add, ofInt_mul, ofInt_one, Prime.padic]
    clear same near
    entrywise

/-- The powers of `M` take some vector through infinitely many first coordinates. -/
def Matrix.Wanders (M : Matrix (Padic p)) : Prop :=
  ∃ e u v, ∀ k l, k < l → (M.pow (e * k)).first u v ≠ (M.pow (e * l)).first u v

/-- `M` to the power `e` is near the identity. -/
abbrev Matrix.HasPowerNearIdentity (M : Matrix Int) (m e : Nat) : Prop :=
  IsNearIdentity m (M.powMod m e e)

theorem Matrix.HasPowerNearIdentity.exists_prime {m e : Nat} {M : Matrix Int}
    (near : M.HasPowerNearIdentity m e) : ∃ p : Prime, p.value ∣ m ∧
      ∀ lift : Matrix (Padic p), lift.Congruent (ofInt m) (M.map ofInt) → lift.Wanders := by
  obtain ⟨p, divides, shape⟩ := IsNearIdentity.exists_prime near
  have odd : p.value % 2 = 1 := by
    have := mt (Nat.dvd_trans (a := 2) · divides) (by have := near.odd; omega)
    omega
  refine ⟨p, divides, fun lift same => ?_⟩
  have power :=
    ((M.powMod_congruent (m := m) (Nat.le_refl e)).map (isHom_ofInt (R := Padic p))).symm
  rw [Matrix.map_pow isHom_ofInt] at power
  obtain ⟨h, B, modulus, unit, form⟩ := shape _ ((same.pow e).trans power)
  obtain ⟨u, v, unit⟩ : ∃ u v, IsUnit (B.first u v) := by
    obtain ⟨inverse, _⟩ | ⟨inverse, _⟩ := unit
    · exact ⟨1, 0, inverse, by grind only [first]⟩
    · exact ⟨0, 1, inverse, by grind only [first]⟩
  refine ⟨e, u, v, fun _ _ lt => ?_⟩
  simpa only [Matrix.pow_mul, form] using nearOne_pow_injective odd modulus unit lt

theorem Matrix.Wanders.no_root {z : Padic p} (wanders : (scalar z).Wanders) {n : Nat}
    (positive : 0 < n) : z ^ n ≠ 1 := fun root => by
  obtain ⟨e, u, v, distinct⟩ := wanders
  refine distinct 0 n positive ?_
  rw [scalar_pow, scalar_pow, Nat.mul_comm e n, Galwalk.pow_mul z n, root, one_pow]
  rfl

end Galwalk
