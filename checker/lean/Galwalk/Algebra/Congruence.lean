import Galwalk.Algebra.Polynomial

/-!
# Congruences and units in a ring
-/

namespace Galwalk

variable {R R' : Type} [CommRing R] [CommRing R'] {m n a b c d : R}

/-- `a` and `b` differ by a multiple of `m`. -/
def Congruent (m a b : R) : Prop := ∃ k, a = b + m * k

@[inherit_doc] notation:50 a " ≡ " b " [mod " m "]" => Congruent m a b

namespace Congruent

theorem refl (a : R) : a ≡ a [mod m] := ⟨0, by grind⟩

theorem of_eq (equal : a = b) : a ≡ b [mod m] := equal ▸ refl a

theorem symm : a ≡ b [mod m] → b ≡ a [mod m]
  | ⟨k, _⟩ => ⟨-k, by grind⟩

theorem trans : a ≡ b [mod m] → b ≡ c [mod m] → a ≡ c [mod m]
  | ⟨k, _⟩, ⟨l, _⟩ => ⟨k + l, by grind⟩

theorem add : a ≡ b [mod m] → c ≡ d [mod m] → a + c ≡ b + d [mod m]
  | ⟨k, _⟩, ⟨l, _⟩ => ⟨k + l, by grind⟩

theorem neg : a ≡ b [mod m] → -a ≡ -b [mod m]
  | ⟨k, _⟩ => ⟨-k, by grind⟩

theorem sub : a ≡ b [mod m] → c ≡ d [mod m] → a - c ≡ b - d [mod m]
  | ⟨k, _⟩, ⟨l, _⟩ => ⟨k - l, by grind⟩

theorem mul : a ≡ b [mod m] → c ≡ d [mod m] → a * c ≡ b * d [mod m]
  | ⟨k, _⟩, ⟨l, _⟩ => ⟨k * c + b * l, by grind⟩

theorem pow (same : a ≡ b [mod m]) : ∀ k : Nat, a ^ k ≡ b ^ k [mod m]
  | 0 => .of_eq (by rw [pow_zero, pow_zero])
  | k + 1 => by rw [pow_succ, pow_succ]; exact (same.pow k).mul same

/-- A congruence also holds modulo a divisor of its modulus. -/
theorem weaken : a ≡ b [mod m] → m ≡ 0 [mod n] → a ≡ b [mod n]
  | ⟨k, _⟩, ⟨l, _⟩ => ⟨k * l, by grind⟩

theorem multiple (k : R) : m * k ≡ 0 [mod m] := ⟨k, by grind⟩

theorem self : m ≡ 0 [mod m] := ⟨1, by grind⟩

theorem power_of_modulus {k l : Nat} (le : k ≤ l) : m ^ l ≡ 0 [mod m ^ k] := by
  rw [show l = k + (l - k) by omega, pow_add]
  exact multiple _

theorem map {f : R → R'} (hom : IsHom f) : a ≡ b [mod m] → f a ≡ f b [mod f m]
  | ⟨k, equal⟩ => ⟨f k, by rw [equal, hom.map_add, hom.map_mul]⟩

theorem polynomial {f : R → R} (same : a ≡ b [mod m]) (polynomial : IsPolynomial f) :
    f a ≡ f b [mod m] := by
  obtain ⟨g, -, division⟩ := polynomial.factor b
  obtain ⟨k, equal⟩ := same
  exact ⟨k * g a, by grind only [division a]⟩

end Congruent

theorem congruent_iff_dvd {m a b : Int} : a ≡ b [mod m] ↔ m ∣ a - b :=
  exists_congr fun _ => by omega

instance {m a b : Int} : Decidable (a ≡ b [mod m]) := decidable_of_iff' _ congruent_iff_dvd

theorem emod_congruent (a m : Int) : a % m ≡ a [mod m] := ⟨-(a / m), by grind [Int.emod_def]⟩

/-- Two points are congruent in every coordinate. -/
def Point.Congruent (m : R) (w w' : Point R) : Prop := ∀ v, w v ≡ w' v [mod m]

namespace Point.Congruent

variable {w w' : Point R}

theorem refl (w : Point R) : w.Congruent m w := fun _ => .refl _

theorem set (same : w.Congruent m w') (v : Variable) (value : a ≡ b [mod m]) :
    (w.set v a).Congruent m (w'.set v b) := fun u => by
  unfold Point.set
  split
  · exact value
  · exact same u

theorem set_left (same : w.Congruent m w') {v : Variable} (value : a ≡ w' v [mod m]) :
    (w.set v a).Congruent m w' := by
  simpa using same.set v value

theorem withPair (same : w.Congruent m w') (left : a ≡ b [mod m]) (right : c ≡ d [mod m]) :
    (w.withPair a c).Congruent m (w'.withPair b d) :=
  (same.set .X left).set .Y right

theorem eval (same : w.Congruent m w') (a : Polynomial) : a.eval w ≡ a.eval w' [mod m] := by
  induction a with
  | integer n => exact .refl _
  | var v => exact same v
  | add _ _ left right => exact left.add right
  | mul _ _ left right => exact left.mul right
  | pow _ n base => exact base.pow n

end Point.Congruent

/-- `a` has an inverse. -/
def IsUnit (a : R) : Prop := ∃ b, a * b = 1

theorem isUnit_one : IsUnit (1 : R) := ⟨1, by grind⟩

theorem isUnit_mul_iff : IsUnit (a * b) ↔ IsUnit a ∧ IsUnit b :=
  ⟨fun ⟨c, _⟩ => ⟨⟨b * c, by grind⟩, a * c, by grind⟩,
   fun ⟨⟨c, _⟩, d, _⟩ => ⟨c * d, by grind⟩⟩

theorem IsUnit.mul (left : IsUnit a) (right : IsUnit b) : IsUnit (a * b) :=
  isUnit_mul_iff.2 ⟨left, right⟩

theorem IsUnit.ne_zero [Domain R] : IsUnit a → a ≠ 0
  | ⟨_, product⟩ => (mul_ne_zero_iff.1 (product ▸ one_ne_zero)).1

theorem IsUnit.exists_quotient : IsUnit b → ∀ a : R, ∃ quotient, quotient * b = a
  | ⟨inverse, _⟩, a => ⟨a * inverse, by grind only⟩

theorem IsUnit.cancel (unit : IsUnit c) (same : a * c ≡ b * c [mod m]) : a ≡ b [mod m] :=
  have ⟨inverse, _⟩ := unit
  have ⟨k, _⟩ := same
  ⟨k * inverse, by grind only⟩

end Galwalk
