//// extremes of each width
fn main() {
    println!("{} {} {} {}", i8::MIN, u8::MAX, i64::MIN, u64::MAX);
    println!("{} {} {}", i128::MIN, i128::MAX, u128::MAX);
    let big: u128 = 1 << 100;
    println!("{} {} {}", big / 12345, big % 977, (big as i128) * -3 >> 90);
}
//> -128 255 -9223372036854775808 18446744073709551615
//> -170141183460469231731687303715884105728 170141183460469231731687303715884105727 340282366920938463463374607431768211455
//> 102685346312533770878631284 483 -3072

//// division rounds towards zero
fn main() {
    for (a, b) in [(7, 2), (-7, 2), (7, -2), (-7, -2), (i32::MIN, 1)] {
        println!("{} {}", a / b, a % b);
    }
    println!("{} {}", -7.5f64 % 2.0, 1.0f32 / 0.0);
}
//> 3 1
//> -3 -1
//> -3 1
//> 3 -1
//> -2147483648 0
//> -1.5 inf

//// each overflow panics with its own message
use std::panic::catch_unwind;
fn id<T>(x: T) -> T { x }
fn show<T: std::fmt::Debug>(f: fn() -> T) {
    match catch_unwind(f) {
        Ok(value) => println!("{value:?}"),
        Err(e) => match e.downcast_ref::<&str>() {
            Some(text) => println!("{text}"),
            None => println!("{}", e.downcast_ref::<String>().unwrap()),
        },
    }
}
fn main() {
    show(|| id(255u8) + 1);
    show(|| id(0usize) - 1);
    show(|| id(i128::MAX) * 2);
    show(|| id(i128::MIN) * -1);
    show(|| id(u64::MAX) * u64::MAX);
    show(|| -id(i16::MIN));
    show(|| 1 / id(0));
    show(|| 1 % id(0));
    show(|| i8::MIN / id(-1));
    show(|| i128::MIN % id(-1));
    show(|| 1u8 << id(8));
    show(|| 1i64 >> id(-1i8));
    show(|| 1u8 << id(7u128));
    show(|| 255u8 << id(4));
    show(|| -128i8 >> id(7));
    show(|| [1, 2][id(2)]);
}
//> attempt to add with overflow
//> attempt to subtract with overflow
//> attempt to multiply with overflow
//> attempt to multiply with overflow
//> attempt to multiply with overflow
//> attempt to negate with overflow
//> attempt to divide by zero
//> attempt to calculate the remainder with a divisor of zero
//> attempt to divide with overflow
//> attempt to calculate the remainder with overflow
//> attempt to shift left with overflow
//> attempt to shift right with overflow
//> 128
//> 240
//> -1
//> index out of bounds: the len is 2 but the index is 2

//// compound assignment overflows
fn main() {
    let mut n = 250u8;
    loop {
        n += 3;
        println!("{n}");
    }
}
//> 253
//@ exit: 101

//// integer casts
fn main() {
    let x = -1i8;
    println!("{} {} {} {}", x as u8, x as u32, x as i128, x as u128);
    println!("{} {} {}", 300i32 as u8, 200u8 as i8, u64::MAX as i16);
    println!("{} {} {} {}", true as i8, 'é' as u8, '😀' as u16, 97u8 as char);
}
//> 255 4294967295 -1 340282366920938463463374607431768211455
//> 44 -56 -1
//> 1 233 62976 a

//// float casts saturate
fn main() {
    for x in [f64::NAN, f64::INFINITY, -1e300, -0.9, 255.9, 256.0, -128.9, 1e20, 3.5e38] {
        println!("{} {} {} {} {} {}", x as u8, x as i8, x as i64, x as u128, x as i128, x as f32);
    }
    println!("{} {} {}", u128::MAX as f32, 16_777_217i32 as f32, i64::MIN as f64);
    println!("{}", 0.1f32 as f64);
}
//> 0 0 0 0 0 NaN
//> 255 127 9223372036854775807 340282366920938463463374607431768211455 170141183460469231731687303715884105727 inf
//> 0 -128 -9223372036854775808 0 -170141183460469231731687303715884105728 -inf
//> 0 0 0 0 0 -0.9
//> 255 127 255 255 255 255.9
//> 255 127 256 256 256 256
//> 0 -128 -128 0 -128 -128.9
//> 255 127 9223372036854775807 100000000000000000000 100000000000000000000 100000000000000000000
//> 255 127 9223372036854775807 340282366920938463463374607431768211455 170141183460469231731687303715884105727 inf
//> inf 16777216 -9223372036854776000
//> 0.10000000149011612

//// floats as text
fn main() {
    for x in [0.0, -0.0, 1.0, 0.1 + 0.2, 1e15, 1e16, 1e23, 1.5e-7, 0.0001, f64::MAX.sqrt(), 2.5] {
        println!("{x} {x:?} {x:e} {x:.0} {x:.3} {x:+10.2E}");
    }
    println!("{} {:?} {:?} {}", f32::MAX, f32::MIN_POSITIVE, 16777216.0f32, f32::EPSILON);
    println!("{} {:?} {:+} {:5}|", f64::NAN, f64::NEG_INFINITY, f32::INFINITY, -f32::NAN);
    println!("{:.0} {:.0} {:.1} {:.2} {:.0e}", 0.5, 1.5, 0.25, 1.005, 25.0);
}
//> 0 0.0 0e0 0 0.000    +0.00E0
//> -0 -0.0 -0e0 -0 -0.000    -0.00E0
//> 1 1.0 1e0 1 1.000    +1.00E0
//> 0.30000000000000004 0.30000000000000004 3.0000000000000004e-1 0 0.300   +3.00E-1
//> 1000000000000000 1000000000000000.0 1e15 1000000000000000 1000000000000000.000   +1.00E15
//> 10000000000000000 1e16 1e16 10000000000000000 10000000000000000.000   +1.00E16
//> 100000000000000000000000 1e23 1e23 99999999999999991611392 99999999999999991611392.000   +1.00E23
//> 0.00000015 1.5e-7 1.5e-7 0 0.000   +1.50E-7
//> 0.0001 0.0001 1e-4 0 0.000   +1.00E-4
//> 13407807929942596000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 1.3407807929942596e154 1.3407807929942596e154 13407807929942595611008317640802934282464207265959107021466054756094376573581619054852612241927956455650759996398703782412109633178814162067569513603268608 13407807929942595611008317640802934282464207265959107021466054756094376573581619054852612241927956455650759996398703782412109633178814162067569513603268608.000  +1.34E154
//> 2.5 2.5 2.5e0 2 2.500    +2.50E0
//> 340282350000000000000000000000000000000 1.1754944e-38 16777216.0 0.00000011920929
//> NaN -inf +inf   NaN|
//> 0 2 0.2 1.00 2e1

//// text as floats
fn main() {
    for text in ["1", "+.5", "5.", "-1E3", "1e999", "1e-999", "4e-320", "iNf", "nan", "", ".", "1e",
                 "+-1", "0x10", " 1", "infinity", "nan(1)", "1_0"] {
        println!("{:?} {:?}", text.parse::<f64>().ok(), text.parse::<f32>().ok());
    }
}
//> Some(1.0) Some(1.0)
//> Some(0.5) Some(0.5)
//> Some(5.0) Some(5.0)
//> Some(-1000.0) Some(-1000.0)
//> Some(inf) Some(inf)
//> Some(0.0) Some(0.0)
//> Some(4e-320) Some(0.0)
//> Some(inf) Some(inf)
//> Some(NaN) Some(NaN)
//> None None
//> None None
//> None None
//> None None
//> None None
//> None None
//> Some(inf) Some(inf)
//> None None
//> None None

//// comparisons of floats
fn main() {
    let nan = f64::NAN;
    println!("{} {} {} {}", nan == nan, nan != nan, nan < 1.0, nan >= 1.0);
    println!("{} {} {}", 0.0 == -0.0, nan.max(2.0), 2.0f32.powi(-3));
    println!("{} {} {}", 2.5f64.round(), (-2.5f32).floor(), 2f64.powf(0.5));
}
//> false true false false
//> true 2 0.125
//> 3 -3 1.4142135623730951

//// bits
fn main() {
    println!("{} {} {}", (-1i16).count_ones(), 1u128.leading_zeros(), 0u8.trailing_zeros());
    println!("{:x} {:b} {:o}", 0x1234u16.swap_bytes(), 1u8.reverse_bits(), -1i8);
    println!("{} {} {}", !5u8, !true, true ^ true | false & true);
    println!("{:?} {:?}", 200u8.overflowing_add(100), i32::MIN.overflowing_sub(1));
    println!("{:x} {:?}", 1.0f32.to_bits(), 0x01020304u32.to_le_bytes());
}
//> 16 127 8
//> 3412 10000000 377
//> 250 false false
//> (44, true) (2147483647, true)
//> 3f800000 [4, 3, 2, 1]

//// discriminants
#[derive(Clone, Copy)]
enum Step { Back = -2, Still, On = 300, Far }
#[repr(u64)]
enum Wide { Top = u64::MAX }
fn main() {
    for step in [Step::Back, Step::Still, Step::On, Step::Far] {
        println!("{} {} {}", step as i32, step as u8, step as u128);
    }
    println!("{} {}", Wide::Top as i128, Wide::Top as i8);
}
//> -2 254 340282366920938463463374607431768211454
//> -1 255 340282366920938463463374607431768211455
//> 300 44 300
//> 301 45 301
//> 18446744073709551615 -1

//// euclidean division wraps only for the least number and minus one
fn main() {
    println!("{:?} {:?}", i8::MIN.overflowing_div_euclid(-1), (-7i8).overflowing_div_euclid(2));
    println!("{} {}", i8::MIN.wrapping_rem_euclid(-1), (-7i8).wrapping_rem_euclid(2));
}
//> (-128, true) (-4, false)
//> 0 1
