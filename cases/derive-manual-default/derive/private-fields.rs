//@ spec: derive-manual-default
//@ run-pass
// The impl fills private fields for callers outside.
mod paint {
    #[derive(Debug, Default)]
    pub struct Tin(u16 = 750);
}

fn main() {
    println!("{:?}", paint::Tin::default());
}
