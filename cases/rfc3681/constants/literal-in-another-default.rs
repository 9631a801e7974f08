//@ spec: rfc3681
//@ run-pass
// A default is a constant context, so it may hold a literal with `..`.
struct Font { points: u8 = 11, bold: bool = false }
struct Heading { font: Font = Font { bold: true, .. } }

fn main() {
    let font = Heading { .. }.font;
    println!("{} {}", font.points, font.bold);
}
