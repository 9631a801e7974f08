//@ spec: stable
//@ run-pass
// A derived `Default` gives each field the default of its type.
#[derive(Debug, Default)]
struct Stats { hits: u32, name: String, best: Option<f32>, pair: (bool, i8) }

fn main() {
    println!("{:?}", Stats::default());
}
