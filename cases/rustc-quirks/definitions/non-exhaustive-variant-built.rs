//@ spec: rfc3681+rustc-quirks
//@ run-pass
// rustc lets a literal take the defaults of a `#[non_exhaustive]` variant.
#[derive(Debug)]
enum Alert {
    #[non_exhaustive]
    Beep { hertz: u16 = 440 },
}

fn main() {
    println!("{:?}", Alert::Beep { .. });
}
