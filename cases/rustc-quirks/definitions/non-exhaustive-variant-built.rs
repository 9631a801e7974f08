//@ spec: rfc3681+rustc-quirks
//@ run-pass
// The variant's defaults are not only tolerated but usable.
#[derive(Debug)]
enum Alert {
    #[non_exhaustive]
    Beep { hertz: u16 = 440 },
}

fn main() {
    println!("{:?}", Alert::Beep { .. });
}
