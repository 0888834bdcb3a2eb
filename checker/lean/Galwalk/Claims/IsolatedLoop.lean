import Galwalk.Claims.Loop
import Galwalk.Curve.FixedLoop
import Galwalk.Padic.Torsion

/-!
# The claim `no_decoupling_by_isolated_loop`

An isolated loop has exactly one closed lift. Its multiplier is no root of unity if a power of it is
near the identity. That alone excludes invariants, and a sum that is a unit excludes a decoupling.
-/

namespace Galwalk

variable {S H : Fraction}

section
variable (loop : Loop) (S : Fraction)

/-- The numerator of the multiplier of a loop. -/
abbrev Loop.multiplierNum : Int := loop.path.multiplierNum S loop.point

/-- Its denominator. -/
abbrev Loop.multiplierDen : Int := loop.path.multiplierDen S loop.point

/-- The multiplier modulo m, times the identity. -/
def Loop.multiplier : Matrix Int :=
  .scalar (loop.multiplierNum S * inverseMod loop.modulus (loop.multiplierDen S))

end

/-- Shows that a loop is isolated, and hence that there are no invariants. -/
structure IsolatedLoopWitness (S : Fraction) extends LoopWitness S where
  exponent : Nat
  not_empty : loop.pairs ≠ [] := by decide +kernel
  multiplier_exists : IsUnitMod loop.modulus (loop.multiplierDen S) := by decide +kernel
  isolated : IsUnitMod loop.modulus (loop.multiplierNum S - loop.multiplierDen S) := by
    decide +kernel
  power_is_near_the_identity : (loop.multiplier S).HasPowerNearIdentity loop.modulus exponent := by
    decide +kernel

theorem IsolatedLoopWitness.exists_fixed (witness : IsolatedLoopWitness S) :
    ∃ (p : Prime) (w : Point (Padic p)) (lift : Path (Padic p)) (multiplier : Padic p),
      witness.loop.IsBelow w lift ∧ IsFixedLoop S w lift multiplier := by
  obtain ⟨p, divides, wanders⟩ := witness.power_is_near_the_identity.exists_prime
  have modulus := p.isModulus_of_dvd divides witness.modulus_not_trivial
  have base := witness.isUnramified modulus
  obtain ⟨w, near, generic⟩ := witness.exists_generic modulus witness.not_empty
  obtain ⟨lift, same, onCurve, closed⟩ := base.exists_closed modulus near
    (by simp [Loop.start_path, Loop.last_path])
    (by simpa only [Path.product_map isHom_ofInt, ofInt_sub] using witness.isolated.isUnit modulus)
  have below : witness.loop.IsBelow w lift := ⟨modulus, near, same⟩
  have unramified := base.of_onCurve modulus near same onCurve
  have unit := (unramified 0).isUnit_multiplier.2
  obtain ⟨multiplier, multiplier_eq⟩ := unit.exists_quotient (lift.multiplierNum S w)
  have residue :=
    witness.multiplier_exists.quotient multiplier_eq (below.product ..) (below.product ..)
  have wanders := wanders (.scalar multiplier) ⟨residue, .refl _, .refl _, residue⟩
  exact ⟨p, w, lift, multiplier, below, {
    independent := generic.independentExcept witness.isModel.dependsOn_Y nofun
    no_root := fun _ => wanders.no_root
    closed, onCurve, unramified, multiplier_eq }⟩

theorem IsolatedLoopWitness.sound (witness : IsolatedLoopWitness S) : HasNoInvariants S :=
  have ⟨_, _, _, _, _, fixed⟩ := witness.exists_fixed
  fixed.hasNoInvariants witness.isModel

/-- Shows that H does not decouple, by its sum around an isolated loop. -/
structure IsolatedSumWitness (S H : Fraction) where
  isolated : IsolatedLoopWitness S
  H_regular : H.DefinedAt (isolated.probe.point S) := by decide +kernel
  sum_is_a_unit : isolated.loop.HasUnitSum H := by decide +kernel

theorem IsolatedSumWitness.sound (witness : IsolatedSumWitness S H) : DoesNotDecouple S H :=
  have ⟨_, _, _, _, below, fixed⟩ := witness.isolated.exists_fixed
  have ⟨den, num⟩ := below.isUnit_sum witness.sum_is_a_unit
  ⟨witness.isolated.isModel, witness.isolated.regular witness.H_regular,
    fixed.not_isDecoupling den.ne_zero num.ne_zero⟩

end Galwalk
