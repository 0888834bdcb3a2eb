import Galwalk.Algebra.Polynomial

/-!
# Kronecker's substitution

Put for each variable a power of one large base. The coefficients of a polynomial are then the
digits of its value, so it is zero if that value is.
-/

namespace Galwalk.Kronecker

/-- A coefficient, and a monomial as the list of its variables with their repetitions. -/
abbrev Term := Int × List Variable

/-- The sum of the terms, for given values of the monomials. -/
def total (value : List Variable → Int) : List Term → Int
  | [] => 0
  | (c, monomial) :: rest => c * value monomial + total value rest

/-- The sum of the absolute values of the coefficients. -/
def size : List Term → Nat
  | [] => 0
  | (c, _) :: rest => c.natAbs + size rest

/-- The value of a monomial. -/
def monomialAt (w : Point Int) : List Variable → Int
  | [] => 1
  | v :: rest => w v * monomialAt w rest

/-- Each term of one sum times each term of the other. -/
def products (left right : List Term) : List Term :=
  left.flatMap fun (c, m) => right.map fun (d, n) => (c * d, m ++ n)

theorem total_append (value) (left right : List Term) :
    total value (left ++ right) = total value left + total value right := by
  induction left <;> grind [total]

theorem size_append (left right : List Term) : size (left ++ right) = size left + size right := by
  induction left <;> grind [size]

theorem monomialAt_append (w : Point Int) (m n : List Variable) :
    monomialAt w (m ++ n) = monomialAt w m * monomialAt w n := by
  induction m <;> grind [monomialAt]

theorem total_products (w : Point Int) (left right : List Term) :
    total (monomialAt w) (products left right) =
      total (monomialAt w) left * total (monomialAt w) right := by
  induction left with
  | nil => simp [products, total]
  | cons first rest ih =>
    rw [products, List.flatMap_cons, total_append, ← products, ih, total, Int.add_mul]
    congr 1
    clear ih
    induction right <;> grind [total, monomialAt_append]

theorem size_products (left right : List Term) :
    size (products left right) = size left * size right := by
  induction left with
  | nil => simp [products, size]
  | cons first rest ih =>
    rw [products, List.flatMap_cons, size_append, ← products, ih, size, Nat.add_mul]
    congr 1
    clear ih
    induction right <;> simp_all [size, Int.natAbs_mul, Nat.mul_add]

/-- The expansion of a formula, without collecting terms. It is never computed. -/
def expand : Polynomial → List Term
  | .integer n => [(n, [])]
  | .var v => [(1, [v])]
  | .add a b => expand a ++ expand b
  | .mul a b => products (expand a) (expand b)
  | .pow a n => n.repeat (products · (expand a)) [(1, [])]

/-- A bound on the sum of the absolute values of the coefficients. -/
def norm : Polynomial → Nat
  | .integer n => n.natAbs
  | .var _ => 1
  | .add a b => (norm a).add (norm b)
  | .mul a b => (norm a).mul (norm b)
  | .pow a n => (norm a).pow n

/-- A bound on the sum of `weight` over the variables of each monomial. -/
def highest (weight : Variable → Nat) : Polynomial → Nat
  | .integer _ => 0
  | .var v => weight v
  | .add a b => (highest weight a).add ((highest weight b).sub (highest weight a))
  | .mul a b => (highest weight a).add (highest weight b)
  | .pow a n => (highest weight a).mul n

/-- A bound on the degree in `v`. -/
def degree (a : Polynomial) (v : Variable) : Nat := highest (fun u => if u = v then 1 else 0) a

/-- One more than the greatest index of a parameter, or 0. -/
def parameterCount : Polynomial → Nat
  | .var (.parameter index) => index + 1
  | .integer _ | .var _ => 0
  | .add a b | .mul a b => (parameterCount a).add ((parameterCount b).sub (parameterCount a))
  | .pow a _ => parameterCount a

/-- A list that holds every variable of the formula. -/
def variableList (a : Polynomial) : List Variable :=
  [.X, .Y, .t] ++ (List.range (parameterCount a)).map .parameter

theorem total_expand (w : Point Int) (a : Polynomial) :
    total (monomialAt w) (expand a) = a.eval w := by
  induction a with
  | pow a n ih =>
    induction n with
    | zero => simp [expand, Polynomial.eval, Nat.repeat, total, monomialAt]
    | succ n _ => simp_all [expand, Polynomial.eval, Nat.repeat, total_products, Int.pow_succ]
  | _ => simp [expand, Polynomial.eval, total, monomialAt, total_append, total_products, *]

theorem size_expand (a : Polynomial) : size (expand a) = norm a := by
  induction a with
  | pow a n ih =>
    induction n <;> simp_all [expand, norm, Nat.repeat, size, size_products, Nat.pow_succ]
  | _ => simp [expand, norm, size, size_append, size_products, *]

theorem count_le_degree (a : Polynomial) (v : Variable) :
    ∀ term ∈ expand a, term.2.count v ≤ degree a v := by
  unfold degree
  induction a with
  | pow a n ih =>
    induction n <;> simp only [expand, highest, Nat.repeat, Nat.mul_eq] at * <;> grind [products]
  | _ => simp only [expand, highest, Nat.add_eq, Nat.sub_eq]; grind [products]

theorem degree_parameter {a : Polynomial} {index : Nat} (large : parameterCount a ≤ index) :
    degree a (.parameter index) = 0 := by
  unfold degree
  induction a with
  | var v => cases v <;> grind [highest, parameterCount]
  | _ => simp only [highest, parameterCount, Nat.add_eq, Nat.sub_eq, Nat.mul_eq] at * <;> grind

theorem mem_variableList {a : Polynomial} {v : Variable} (positive : 0 < degree a v) :
    v ∈ variableList a := by
  cases v <;> simp [variableList]
  grind [degree_parameter]

/-- The place of a variable in the mixed radix in which the digit of `v` is at most `bound v`. -/
def stride (bound : Variable → Nat) : List Variable → Variable → Nat
  | [], _ => 0
  | u :: rest, v => if v = u then 1 else (bound u + 1) * stride bound rest v

/-- The value of the monomial whose exponents are the digits of `code`. -/
def decode (bound : Variable → Nat) (w : Point Int) : List Variable → (code : Nat) → Int
  | [], _ => 1
  | u :: rest, code => w u ^ (code % (bound u + 1)) * decode bound w rest (code / (bound u + 1))

theorem decode_code (bound : Variable → Nat) (w : Point Int) (vs monomial : List Variable)
    (listed : ∀ v ∈ monomial, v ∈ vs) (low : ∀ v, monomial.count v ≤ bound v) :
    decode bound w vs (monomial.map (stride bound vs)).sum = monomialAt w monomial := by
  induction vs generalizing monomial with
  | nil => rw [List.eq_nil_iff_forall_not_mem.2 fun v member => nomatch listed v member]; rfl
  | cons u rest ih =>
    have code : (monomial.map (stride bound (u :: rest))).sum = monomial.count u +
        (bound u + 1) * ((monomial.filter (· ≠ u)).map (stride bound rest)).sum := by
      clear listed low ih
      induction monomial <;> grind [stride]
    have value : monomialAt w monomial =
        w u ^ monomial.count u * monomialAt w (monomial.filter (· ≠ u)) := by
      clear listed low ih code
      induction monomial with
      | nil => simp [monomialAt]
      | cons v others ih =>
        by_cases same : v = u <;> simp [monomialAt, same, ih, Int.pow_succ] <;> ac_rfl
    have digit : monomial.count u < bound u + 1 := Nat.lt_succ_of_le (low u)
    rw [decode, code, value, Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt digit,
      Nat.add_mul_div_left _ _ (Nat.succ_pos _), Nat.div_eq_of_lt digit, Nat.zero_add,
      ih _ (by grind) fun v => Nat.le_trans (List.filter_sublist.count_le v) (low v)]

theorem total_congr {value value' : List Variable → Int} {terms : List Term}
    (same : ∀ term ∈ terms, value term.2 = value' term.2) :
    total value terms = total value' terms := by
  induction terms <;> grind [total]

theorem total_linear (f g : List Variable → Int) (a b : Int) (terms : List Term) :
    total (fun m => a * f m + b * g m) terms = a * total f terms + b * total g terms := by
  induction terms <;> grind [total]

/-- If a number in a base is zero and its digits are small, then the terms at each place cancel. -/
theorem digits_cancel {base : Nat} {terms : List Term} (code : List Variable → Nat)
    (small : size terms < base) (zero : total (fun m => (base : Int) ^ code m) terms = 0)
    (value : Nat → Int) : total (fun m => value (code m)) terms = 0 := by
  let digit (place : Nat) := total (fun m => if code m = place then 1 else 0) terms
  let above (place : Nat) :=
    total (fun m => if code m < place then 0 else base ^ (code m - place)) terms
  have bounded (place : Nat) : (digit place).natAbs ≤ size terms := by
    simp only [digit]
    clear small zero digit above
    induction terms <;> grind [total, size]
  have split (place : Nat) : above place = 1 * digit place + base * above (place + 1) := by
    refine (total_congr fun (_, m) _ => ?_).trans (total_linear ..)
    by_cases higher : place < code m
    · rw [show code m - place = code m - (place + 1) + 1 by omega, Int.pow_succ]
      grind only
    · by_cases here : code m = place
      · simp [here]
      · grind only
  have step (place : Nat) (zero : above place = 0) : digit place = 0 ∧ above (place + 1) = 0 := by
    have multiple : (base : Int) ∣ digit place := ⟨-above (place + 1), by grind only [split place]⟩
    have := Nat.eq_zero_of_dvd_of_lt (Int.ofNat_dvd_left.1 multiple)
      (by have := bounded place; omega)
    exact ⟨by omega, eq_zero_of_mul (a := (base : Int)) (by omega) (by have := split place; omega)⟩
  have digit_zero (place : Nat) : digit place = 0 :=
    (step place (place.rec (by simpa [above] using zero) fun k ih => (step k ih).2)).1
  have below (place : Nat) :
      total (fun m => if code m < place then value (code m) else 0) terms = 0 := by
    induction place with
    | zero => simpa using total_linear (fun _ => 0) (fun _ => 0) 0 0 terms
    | succ place ih =>
      have sum := total_linear (fun m => if code m < place then value (code m) else 0)
        (fun m => if code m = place then 1 else 0) 1 (value place) terms
      rw [ih, show total _ terms = 0 from digit_zero place] at sum
      exact (total_congr (by grind only)).trans (sum.trans (by omega))
  obtain ⟨top, all⟩ : ∃ top, ∀ term ∈ terms, code term.2 < top := by
    clear below digit_zero step split bounded digit above zero small
    induction terms with
    | nil => simp
    | cons term _ ih => exact ih.elim fun top _ => ⟨top + code term.2 + 1, by grind⟩
  exact (total_congr (by grind only)).trans (below top)

/-- The exponent of the base that stands for a variable. -/
def place (a : Polynomial) : Variable → Nat := stride (degree a) (variableList a)

theorem eval_eq_zero {a : Polynomial} {base : Nat} (large : norm a < base)
    (zero : a.eval (fun v => (base : Int) ^ place a v) = 0) (w : Point Int) : a.eval w = 0 := by
  have powers (monomial : List Variable) :
      monomialAt (fun v => base ^ place a v) monomial = base ^ (monomial.map (place a)).sum := by
    induction monomial <;> simp [monomialAt, Int.pow_add, *]
  rw [← total_expand, funext powers] at zero
  have cancel := digits_cancel _ (size_expand a ▸ large) zero (decode (degree a) w (variableList a))
  rw [← total_expand, ← cancel]
  refine total_congr fun term listed => Eq.symm ?_
  have low (v : Variable) := count_le_degree a v term listed
  refine decode_code _ _ _ _ (fun v member => ?_) low
  exact mem_variableList (Nat.lt_of_lt_of_le (List.count_pos_iff.2 member) (low v))

end Galwalk.Kronecker
