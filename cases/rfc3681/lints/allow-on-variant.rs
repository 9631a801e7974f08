//@ spec: rfc3681
//@ run-pass
// A lint level on a variant covers the defaults of its fields.
enum Sample {
    #[allow(overflowing_literals)]
    Clipped { peak: i8 = 128 },
}

fn main() {
    let Sample::Clipped { peak } = Sample::Clipped { .. };
    println!("{peak}");
}
