//@ spec: rfc3681
//@ run-pass
// An unsafe `const fn` may be called in an `unsafe` block.
const unsafe fn trusted() -> u8 { 6 }
struct Port { pin: u8 = unsafe { trusted() } }

fn main() {
    println!("{}", Port { .. }.pin);
}
