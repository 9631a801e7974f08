//@ spec: rfc3681
//@ run-pass
// Attributes belong to the whole field, so `cfg` removes a default together with its field.
pub enum Program {
    Bake {
        #[cfg(any())]
        heat: u16 = 250,
        #[cfg(not(any()))]
        #[doc = "In degrees."]
        heat: u16 = 180,
        #[allow(unused_parens)] steps: u8 = (1 + 1) * 2,
    },
}

fn main() {
    let Program::Bake { heat, steps } = Program::Bake { .. };
    println!("{heat} {steps}");
}
