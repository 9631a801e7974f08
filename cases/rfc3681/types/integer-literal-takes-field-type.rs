//@ spec: rfc3681
//@ run-pass
// The field's type guides inference in its default.
struct Sky { stars: u64 = 1 << 40, tilt: f32 = 1.0 / 4.0 }

fn main() {
    let sky = Sky { .. };
    println!("{} {}", sky.stars, sky.tilt);
}
