import Galwalk.Algebra.Quotients
import Galwalk.Curve.Orbit
import Galwalk.Padic.Units

/-!
# An infinite orbit, from first-order terms

Suppose that for every small s some generic orbit has left coordinates c + s·aₖ + O(s²), with
distinct aₖ. Then any number of them are distinct once s is small enough.
-/

namespace Galwalk

variable {p : Prime} {S : Fraction} {s : Padic p}

/-- Independent coordinates can be moved into any residue class. -/
theorem IndependentExcept.exists_near {v : Variable} {w : Point (Padic p)}
    (independent : IndependentExcept v (embed ∘ w)) (modulus : IsModulus s) (u : Variable)
    (target : Padic p) : ∃ z, z ≡ target [mod s] ∧ IndependentExcept v (embed ∘ w.set u z) := by
  obtain ⟨n, k, near⟩ := modulus.exists_integer (target - w u)
  refine ⟨w u + ofInt n, ⟨-k, by grind only⟩, ?_⟩
  rw [Point.comp_set, isHom_embed.map_add]
  exact independent.shift u n

theorem exists_modulus_separating (values : List (Padic p)) :
    ∃ s, IsModulus s ∧ ∀ a ∈ values, a ≡ 0 [mod s] → a = 0 := by
  induction values with
  | nil => exact ⟨_, p.isModulus, by simp⟩
  | cons a rest ih =>
    obtain ⟨s, modulus, separates⟩ := ih
    by_cases zero : a = 0
    · exact ⟨s, modulus, List.forall_mem_cons.2 ⟨fun _ => zero, separates⟩⟩
    refine ⟨s * a, modulus.mul zero, List.forall_mem_cons.2 ⟨?_, ?_⟩⟩
    · exact fun small => absurd small (modulus.not_congruent zero)
    · exact fun b listed small => separates b listed (small.weaken (.multiple a))

theorem IsModel.hasNoInvariants_of_arcs (model : IsModel S) (c : Padic p) (a : Nat → Padic p)
    (distinct : ∀ k l, k < l → a k ≠ a l)
    (arcs : ∀ s, IsModulus s → ∃ w x, IsGenericLeft w x ∧
      ∀ k, ∃ left, InOrbit S w x (embed left) ∧ left ≡ c + s * a k [mod s * s]) :
    HasNoInvariants S := by
  refine model.hasNoInvariants (L := Quotients (Padic p)) fun n => ?_
  obtain ⟨s, modulus, separates⟩ := exists_modulus_separating <|
    (List.range n).flatMap fun k => (List.range n).map fun l => a k - a l
  obtain ⟨w, x, generic, orbit⟩ := arcs s modulus
  obtain ⟨left, orbit⟩ := Classical.skolem.1 orbit
  refine ⟨w, x, embed ∘ left, generic, fun k => (orbit k).1, fun k l lt small equal => ?_⟩
  obtain ⟨e, close⟩ := (orbit k).2.symm.trans (embed_injective equal ▸ (orbit l).2)
  have zero := separates (a k - a l)
    (List.mem_flatMap.2 ⟨k, by grind, List.mem_map.2 ⟨l, by grind, rfl⟩⟩)
    ⟨e, cancel_left modulus.nonzero (by grind only)⟩
  exact distinct k l lt (by grind only)

end Galwalk
