import Galwalk.Padic.Units

/-!
# Hensel's lemma

Newton's method, with a fixed approximation of the derivative, is a contraction. That gives the
lemma in one variable and in two, for functions that need not be polynomials.
-/

namespace Galwalk

variable {p : Prime} {m : Padic p}

/-- Banach's theorem, on the tuples that are congruent to `start`. -/
theorem exists_fixed_point {ι : Type} (modulus : IsModulus m) (f : (ι → Padic p) → ι → Padic p)
    (start : ι → Padic p) (stays : ∀ i, f start i ≡ start i [mod m])
    (contracts : ∀ x y d, (∀ i, x i ≡ start i [mod m]) → (∀ i, y i ≡ start i [mod m]) →
      (∀ i, y i ≡ x i [mod d]) → ∀ i, f y i ≡ f x i [mod d * m]) :
    ∃ x, (∀ i, x i ≡ start i [mod m]) ∧ f x = x := by
  let x (k : Nat) := k.repeat f start
  have near (k : Nat) : ∀ i, x k i ≡ start i [mod m] := by
    induction k with
    | zero => exact fun _ => .refl _
    | succ k ih =>
      exact fun i =>
        ((contracts _ _ m (fun _ => .refl _) ih ih i).weaken (.multiple m)).trans (stays i)
  have step (k : Nat) : ∀ i, x (k + 1) i ≡ x k i [mod p.padic ^ k] := by
    induction k with
    | zero => exact fun i => ⟨x 1 i - x 0 i, by rw [pow_zero]; grind only⟩
    | succ k ih =>
      obtain ⟨c, small⟩ := modulus.small
      exact fun i => (contracts _ _ _ (near k) (near (k + 1)) ih i).weaken
        ⟨c, by rw [pow_succ]; grind only⟩
  obtain ⟨limit, close⟩ := Classical.skolem.1 fun i => Padic.exists_limit (x := (x · i)) (step · i)
  obtain ⟨precision, finer⟩ := Padic.exists_power_congruent_zero modulus.nonzero
  have inside (i : ι) := ((close i precision).weaken finer).trans (near precision i)
  refine ⟨limit, inside, funext fun i => Padic.eq_of_congruent fun k => ?_⟩
  have image := (contracts _ _ _ (near k) inside (close · k) i).weaken (.multiple m)
  exact image.trans ((step k i).trans (close i k).symm)

/-- On the class of `a` modulo `m`, each secant of `f` has a slope that is congruent to `slope`. -/
def HasSlope (m : Padic p) (f : Padic p → Padic p) (a slope : Padic p) : Prop :=
  ∀ x y, x ≡ a [mod m] → y ≡ a [mod m] → ∃ secant, secant ≡ slope [mod m] ∧
    f y = f x + (y - x) * secant

namespace HasSlope

variable {f : Padic p → Padic p} {a slope : Padic p}

theorem exists_root (secants : HasSlope m f a slope) (modulus : IsModulus m) (unit : IsUnit slope)
    (near_root : f a ≡ 0 [mod m]) : ∃ root, root ≡ a [mod m] ∧ f root = 0 := by
  obtain ⟨inverse, product⟩ := unit
  obtain ⟨c, small⟩ := near_root
  have fixed := exists_fixed_point (ι := Unit) modulus (fun x _ => x () - inverse * f (x ()))
    (fun _ => a) (fun _ => ⟨-inverse * c, by grind only⟩) fun x y d near_x near_y close _ => by
      obtain ⟨_, ⟨error, rfl⟩, secant⟩ := secants _ _ (near_x ()) (near_y ())
      obtain ⟨k, difference⟩ := close ()
      exact ⟨-k * inverse * error, by grind only⟩
  obtain ⟨x, near, fixed⟩ := fixed
  exact ⟨x (), near (), by grind only [congrFun fixed ()]⟩

theorem injective (secants : HasSlope m f a slope) (modulus : IsModulus m) (unit : IsUnit slope)
    {x y : Padic p} (near_x : x ≡ a [mod m]) (near_y : y ≡ a [mod m]) (equal : f y = f x) :
    y = x := by
  obtain ⟨_, near, secant⟩ := secants x y near_x near_y
  exact cancel_left (modulus.isUnit near unit).ne_zero (by grind only)

end HasSlope

/-- The same in two variables, with a slope for each. -/
def HasSlopes (m : Padic p) (f : Padic p → Padic p → Padic p) (a b slope_x slope_y : Padic p) :
    Prop :=
  ∀ x y x' y', x ≡ a [mod m] → y ≡ b [mod m] → x' ≡ a [mod m] → y' ≡ b [mod m] →
    ∃ along_x along_y, along_x ≡ slope_x [mod m] ∧ along_y ≡ slope_y [mod m] ∧
      f x' y' = f x y + (x' - x) * along_x + (y' - y) * along_y

theorem HasSlopes.exists_root {f g : Padic p → Padic p → Padic p} {a b f_x f_y g_x g_y : Padic p}
    (secants_f : HasSlopes m f a b f_x f_y) (secants_g : HasSlopes m g a b g_x g_y)
    (modulus : IsModulus m) (unit : IsUnit (f_x * g_y - f_y * g_x))
    (small_f : f a b ≡ 0 [mod m]) (small_g : g a b ≡ 0 [mod m]) :
    ∃ x y, x ≡ a [mod m] ∧ y ≡ b [mod m] ∧ f x y = 0 ∧ g x y = 0 := by
  obtain ⟨inverse, product⟩ := unit
  obtain ⟨⟨c, small_f⟩, d, small_g⟩ := And.intro small_f small_g
  -- A tuple holds x at `false` and y at `true`.
  let newton (z : Bool → Padic p) : Bool → Padic p
    | false => z false - inverse * (g_y * f (z false) (z true) - f_y * g (z false) (z true))
    | true => z true - inverse * (f_x * g (z false) (z true) - g_x * f (z false) (z true))
  have fixed := exists_fixed_point modulus newton (cond · b a)
    (fun
      | false => ⟨-inverse * (g_y * c - f_y * d), by simp only [newton, cond]; grind only⟩
      | true => ⟨-inverse * (f_x * d - g_x * c), by simp only [newton, cond]; grind only⟩)
    fun z z' step near near' close => by
      obtain ⟨_, _, ⟨e₁, rfl⟩, ⟨e₂, rfl⟩, secant_f⟩ :=
        secants_f _ _ _ _ (near false) (near true) (near' false) (near' true)
      obtain ⟨_, _, ⟨e₃, rfl⟩, ⟨e₄, rfl⟩, secant_g⟩ :=
        secants_g _ _ _ _ (near false) (near true) (near' false) (near' true)
      obtain ⟨⟨k, change_x⟩, l, change_y⟩ := And.intro (close false) (close true)
      rintro (_ | _) <;> simp only [newton, secant_f, secant_g] <;> clear secant_f secant_g
      · exact ⟨-inverse * (g_y * (k * e₁ + l * e₂) - f_y * (k * e₃ + l * e₄)), by grind only⟩
      · exact ⟨-inverse * (f_x * (k * e₃ + l * e₄) - g_x * (k * e₁ + l * e₂)), by grind only⟩
  obtain ⟨z, near, fixed⟩ := fixed
  have first := congrFun fixed false
  have second := congrFun fixed true
  simp only [newton] at first second
  exact ⟨z false, z true, near false, near true, by grind only, by grind only⟩

end Galwalk
