//@ spec: rfc3681
//@ rule: rfc3681.default.const
//@ run-pass
// A default may call `Default::default()` where const traits make that call a constant.
#![feature(const_trait_impl, const_default)]
struct Retry {
    attempts: u8 = Default::default(),
    delay: Option<u32> = Default::default(),
}
fn main() {
    let retry = Retry { .. };
    println!("{} {:?}", retry.attempts, retry.delay);
}
