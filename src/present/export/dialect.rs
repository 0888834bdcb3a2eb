//! How each computer algebra system writes the few things that a script needs.

#[derive(Clone, Copy)]
pub enum Dialect {
    Sage,
    Maple,
    Pari,
}

impl Dialect {
    pub fn comment(self, text: &str) -> String {
        match self {
            Self::Sage | Self::Maple => format!("# {text}"),
            Self::Pari => format!("\\\\ {text}"),
        }
    }

    pub fn opening(self, names: &[String]) -> String {
        let names = names.join(", ");
        match self {
            Self::Sage => {
                format!("polynomials = PolynomialRing(QQ, '{names}')\n{names} = polynomials.gens()")
            }
            // Maple would otherwise go on reading a script after an error.
            Self::Maple => "restart:\ninterface(errorbreak=2):\npassed := 0:".into(),
            // With `recover` off, any error ends gp with a non-zero status.
            Self::Pari => format!("default(parisizemax, 2^31);\ndefault(recover, 0);\n[{names}];"),
        }
    }

    pub fn assignment(self, name: &str, value: &str) -> String {
        match self {
            Self::Sage => format!("{name} = {value}"),
            Self::Maple => format!("{name} := {value}:"),
            Self::Pari => format!("{{{name} = {value};}}"),
        }
    }

    /// The sum of a list. Parsers run out of depth on a long sum that is written out.
    pub fn sum(self, list: &str) -> String {
        match self {
            Self::Sage => format!("polynomials(sum([{list}]))"),
            Self::Maple => format!("convert([{list}], `+`)"),
            Self::Pari => format!("vecsum([{list}])"),
        }
    }

    pub fn is_zero(self, value: &str) -> String {
        match self {
            Self::Sage | Self::Pari => format!("({value}) == 0"),
            Self::Maple => format!("evalb(expand({value}) = 0)"),
        }
    }

    pub fn is_not_zero(self, value: &str) -> String {
        let is_zero = self.is_zero(value);
        match self {
            Self::Sage => format!("not ({is_zero})"),
            Self::Maple => format!("not {is_zero}"),
            Self::Pari => format!("!({is_zero})"),
        }
    }

    /// A polynomial that is zero exactly when this one vanishes at t = 1/S.
    pub fn on_curve(self, value: &str) -> String {
        match self {
            Self::Sage => format!("{value}.resultant(K_num, t)"),
            Self::Maple => format!("resultant({value}, K_num, t)"),
            Self::Pari => format!("polresultant({value}, K_num, t)"),
        }
    }

    /// The remainder modulo a monic polynomial in one variable.
    pub fn remainder(self, value: &str, modulus: &str, variable: &str) -> String {
        match self {
            Self::Sage => format!("polynomials({value}).reduce([{modulus}])"),
            Self::Maple => format!("rem(expand({value}), {modulus}, {variable})"),
            Self::Pari => format!("subst({value}, {variable}, Mod({variable}, {modulus}))"),
        }
    }

    pub fn derivative(self, value: &str, variable: &str) -> String {
        let function = match self {
            Self::Sage => "derivative",
            Self::Maple => "diff",
            Self::Pari => "deriv",
        };
        format!("{function}({value}, {variable})")
    }

    pub fn requirement(self, condition: &str, complaint: &str) -> String {
        let message = format!("FAILED: {complaint}");
        match self {
            Self::Sage => format!("if not ({condition}):\n    raise RuntimeError('{message}')"),
            Self::Maple => {
                format!("if {condition} then passed := passed + 1 else error \"{message}\" end if:")
            }
            Self::Pari => format!("if(!({condition}), error(\"{message}\"));"),
        }
    }

    pub fn closing(self, requirements: usize) -> String {
        let message = "The identity holds.";
        match self {
            Self::Sage => format!("print('{message}')"),
            // A worksheet goes on after an error whatever is set, so this depends on a count of the checks passed.
            Self::Maple => format!(
                "if passed = {requirements} then print(\"{message}\") else error \"FAILED\" end if:"
            ),
            Self::Pari => format!("print(\"{message}\");\nquit(0);"),
        }
    }
}
