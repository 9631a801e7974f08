//! Arithmetic and bitwise operators. On two primitives the operator itself is built in.

#[lang = "add"]
pub trait Add<Rhs = Self> {
    type Output;
    fn add(self, rhs: Rhs) -> Self::Output;
}

#[lang = "add_assign"]
pub trait AddAssign<Rhs = Self> {
    fn add_assign(&mut self, rhs: Rhs);
}

#[lang = "sub"]
pub trait Sub<Rhs = Self> {
    type Output;
    fn sub(self, rhs: Rhs) -> Self::Output;
}

#[lang = "sub_assign"]
pub trait SubAssign<Rhs = Self> {
    fn sub_assign(&mut self, rhs: Rhs);
}

#[lang = "mul"]
pub trait Mul<Rhs = Self> {
    type Output;
    fn mul(self, rhs: Rhs) -> Self::Output;
}

#[lang = "mul_assign"]
pub trait MulAssign<Rhs = Self> {
    fn mul_assign(&mut self, rhs: Rhs);
}

#[lang = "div"]
pub trait Div<Rhs = Self> {
    type Output;
    fn div(self, rhs: Rhs) -> Self::Output;
}

#[lang = "div_assign"]
pub trait DivAssign<Rhs = Self> {
    fn div_assign(&mut self, rhs: Rhs);
}

#[lang = "rem"]
pub trait Rem<Rhs = Self> {
    type Output;
    fn rem(self, rhs: Rhs) -> Self::Output;
}

#[lang = "rem_assign"]
pub trait RemAssign<Rhs = Self> {
    fn rem_assign(&mut self, rhs: Rhs);
}

#[lang = "bitand"]
pub trait BitAnd<Rhs = Self> {
    type Output;
    fn bitand(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitand_assign"]
pub trait BitAndAssign<Rhs = Self> {
    fn bitand_assign(&mut self, rhs: Rhs);
}

#[lang = "bitor"]
pub trait BitOr<Rhs = Self> {
    type Output;
    fn bitor(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitor_assign"]
pub trait BitOrAssign<Rhs = Self> {
    fn bitor_assign(&mut self, rhs: Rhs);
}

#[lang = "bitxor"]
pub trait BitXor<Rhs = Self> {
    type Output;
    fn bitxor(self, rhs: Rhs) -> Self::Output;
}

#[lang = "bitxor_assign"]
pub trait BitXorAssign<Rhs = Self> {
    fn bitxor_assign(&mut self, rhs: Rhs);
}

#[lang = "shl"]
pub trait Shl<Rhs = Self> {
    type Output;
    fn shl(self, rhs: Rhs) -> Self::Output;
}

#[lang = "shl_assign"]
pub trait ShlAssign<Rhs = Self> {
    fn shl_assign(&mut self, rhs: Rhs);
}

#[lang = "shr"]
pub trait Shr<Rhs = Self> {
    type Output;
    fn shr(self, rhs: Rhs) -> Self::Output;
}

#[lang = "shr_assign"]
pub trait ShrAssign<Rhs = Self> {
    fn shr_assign(&mut self, rhs: Rhs);
}

#[lang = "neg"]
pub trait Neg {
    type Output;
    fn neg(self) -> Self::Output;
}

#[lang = "not"]
pub trait Not {
    type Output;
    fn not(self) -> Self::Output;
}

#[each($Op $op $sign in arithmetic)]
#[each($T in integers, floats)]
#[each($Left $left in $T self, &$T *self)]
#[each($Right $right in $T rhs, &$T *rhs)]
impl $Op<$Right> for $Left {
    type Output = $T;
    fn $op(self, rhs: $Right) -> $T { $left $sign $right }
}

#[each($Op $op $sign in arithmetic_assignments)]
#[each($T in integers, floats)]
#[each($Right $right in $T rhs, &$T *rhs)]
impl $Op<$Right> for $T {
    fn $op(&mut self, rhs: $Right) { *self $sign $right }
}

#[each($Op $op $sign in bitwise)]
#[each($T in integers, bool)]
#[each($Left $left in $T self, &$T *self)]
#[each($Right $right in $T rhs, &$T *rhs)]
impl $Op<$Right> for $Left {
    type Output = $T;
    fn $op(self, rhs: $Right) -> $T { $left $sign $right }
}

#[each($Op $op $sign in bitwise_assignments)]
#[each($T in integers, bool)]
#[each($Right $right in $T rhs, &$T *rhs)]
impl $Op<$Right> for $T {
    fn $op(&mut self, rhs: $Right) { *self $sign $right }
}

#[each($Op $op $sign in shift)]
#[each($T in integers)]
#[each($By in integers)]
#[each($Left $left in $T self, &$T *self)]
#[each($Right $right in $By rhs, &$By *rhs)]
impl $Op<$Right> for $Left {
    type Output = $T;
    fn $op(self, rhs: $Right) -> $T { $left $sign $right }
}

#[each($Op $op $sign in shift_assignments)]
#[each($T in integers)]
#[each($By in integers)]
#[each($Right $right in $By rhs, &$By *rhs)]
impl $Op<$Right> for $T {
    fn $op(&mut self, rhs: $Right) { *self $sign $right }
}

#[each($T in signed, floats)]
#[each($Operand $operand in $T self, &$T *self)]
impl Neg for $Operand {
    type Output = $T;
    fn neg(self) -> $T { -$operand }
}

#[each($T in integers, bool)]
#[each($Operand $operand in $T self, &$T *self)]
impl Not for $Operand {
    type Output = $T;
    fn not(self) -> $T { !$operand }
}

impl Not for ! {
    type Output = !;
    fn not(self) -> ! { self }
}
