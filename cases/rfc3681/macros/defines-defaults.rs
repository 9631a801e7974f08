//@ spec: rfc3681
//@ run-pass
// A macro may pass `$value` on as a default.
macro_rules! settings {
    ($($name:ident: $kind:ty = $value:expr),*) => {
        #[derive(Debug, Default)]
        struct Settings { $($name: $kind = $value),* }
    };
}
settings!(depth: u8 = 1 + 2, quiet: bool = true);

fn main() {
    println!("{:?}", Settings::default());
}
