//@ spec: derive-manual-default
//@ run-pass
// The derived impl fills private fields with their defaults for callers in other modules.
mod paint {
    #[derive(Debug, Default)]
    pub struct Tin(u16 = 750);
}

fn main() {
    println!("{:?}", paint::Tin::default());
}
