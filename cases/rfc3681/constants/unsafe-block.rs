//@ spec: rfc3681
//@ run-pass
// A default may call an unsafe `const fn` inside an `unsafe` block.
const unsafe fn trusted() -> u8 { 6 }
struct Port { pin: u8 = unsafe { trusted() } }

fn main() {
    println!("{}", Port { .. }.pin);
}
