//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.derive.uses-defaults
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// An impl inside a default exists once, so the derive does not make it overlap itself.
trait Rate { const BAUD: u16; }
#[derive(Default)]
struct Modem { baud: u16 = { impl Rate for u8 { const BAUD: u16 = 300; } u8::BAUD } } //[quirks]~ ERROR E0119

fn main() {
    println!("{}", Modem::default().baud);
}
