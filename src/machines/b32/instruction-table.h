/* Everything about each B32 instruction, once. Whoever includes this file defines either or both of
 *
 *   MNEMONIC (name, first opcode, operands, group, summary, flags)
 *   OPCODE (name, opcode, operation, register, form)
 *
 * and gets one call for each mnemonic or opcode. Opcodes are permanent. From $30 up they come in
 * blocks of eight, whose low three bits are the first register; $00 and $F0 to $FF stay free.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

/* clang-format off */

#ifndef MNEMONIC
#define MNEMONIC(...)
#endif
#ifndef OPCODE
#define OPCODE(...)
#endif

#define MOVING N_ ("Loading and storing")
#define ARITHMETIC N_ ("Arithmetic")
#define BITS N_ ("Logic and shifts")
#define COMPARING N_ ("Comparing")
#define JUMPS N_ ("Jumps")
#define STACK N_ ("Stack and subroutines")
#define CONTROL N_ ("Control")
#define DIRECTIVES N_ ("Directives")

#define WRAPS N_ ("Overflow is set if the result wrapped round, and cleared if not")
#define CLEARS N_ ("Overflow is cleared")
#define ROTATES N_ ("Carry takes the bit that leaves the register")
#define SHIFTS N_ ("Overflow takes the bit that leaves the register")
#define COMPARES N_ ("CF becomes equal, or not equal with less or greater")
#define ADDS_CARRY N_ ("With carry set, overflow tells whether the result wrapped round")
#define EXCEEDS N_ ("Overflow is set if the sum is above 255, and cleared if not")

#define VALUE_A "#byte"
#define VALUE_B "#byte"
#define VALUE_D "#word"
#define VALUE_X "#word"
#define VALUE_Y "#word"
#define MEMORY_OPERANDS "address | ,X | ,X+ | offset,X"

/* Macros for the recurring shapes of rows. */
#define PLAIN(name, opcode, operation, reg, group, summary, flags) \
  MNEMONIC (name, opcode, "", group, summary, flags) \
  OPCODE (name, opcode, operation, reg, NONE)
#define LOAD_ROW(reg, with_value, summary) \
  MNEMONIC (LD##reg, with_value, VALUE_##reg " | " MEMORY_OPERANDS, MOVING, summary, NULL) \
  OPCODE (LD##reg, with_value, LOAD, reg, IMMEDIATE) \
  OPCODE (LD##reg, 0x38 + REG_##reg, LOAD, reg, MEMORY)
#define STORE_ROW(reg, first_opcode, summary) \
  MNEMONIC (ST##reg, first_opcode, MEMORY_OPERANDS, MOVING, summary, NULL) \
  OPCODE (ST##reg, 0x40 + REG_##reg, STORE, reg, MEMORY)
#define BINARY(operation, reg, with_value, with_register, group, summary, flags) \
  MNEMONIC (operation##reg, with_value, VALUE_##reg " | register", group, summary, flags) \
  OPCODE (operation##reg, with_value, operation, reg, IMMEDIATE) \
  OPCODE (operation##reg, with_register, operation, reg, SOURCE)
#define BRANCH(name, opcode, operation, group, summary) \
  MNEMONIC (name, opcode, "label", group, summary, NULL) \
  OPCODE (name, opcode, operation, NONE, TARGET)
#define NARROW(name, block, operation, form) \
  OPCODE (name, (block) + REG_A, operation, A, form) \
  OPCODE (name, (block) + REG_B, operation, B, form)
#define WIDE(name, block, operation, form) \
  OPCODE (name, (block) + REG_D, operation, D, form) \
  OPCODE (name, (block) + REG_X, operation, X, form) \
  OPCODE (name, (block) + REG_Y, operation, Y, form)
#define ANY(name, block, operation, form) \
  NARROW (name, block, operation, form) WIDE (name, block, operation, form)
#define UNARY(name, block, group, summary, flags) \
  MNEMONIC (name, block, "register", group, summary, flags) \
  ANY (name, block, name, REGISTER)
#define TWO_REGISTERS(name, block, operation, registers, group, summary, flags) \
  MNEMONIC (name, block, "register,register", group, summary, flags) \
  registers (name, block, operation, PAIR)
#define DIRECTIVE(name, operands, summary) MNEMONIC (name, 0, operands, DIRECTIVES, summary, NULL)

LOAD_ROW (A, 0x01, N_ ("Load a byte into A"))
LOAD_ROW (B, 0x22, N_ ("Load a byte into B"))
LOAD_ROW (D, 0x32, N_ ("Load a word into D"))
LOAD_ROW (X, 0x02, N_ ("Load a word into X"))
LOAD_ROW (Y, 0x23, N_ ("Load a word into Y"))
STORE_ROW (A, 0x03, N_ ("Store A in memory")) OPCODE (STA, 0x03, STORE, A, AT_X)
STORE_ROW (B, 0x41, N_ ("Store B in memory"))
STORE_ROW (D, 0x42, N_ ("Store D in memory, low byte first"))
STORE_ROW (X, 0x43, N_ ("Store X in memory, low byte first"))
STORE_ROW (Y, 0x44, N_ ("Store Y in memory, low byte first"))
TWO_REGISTERS (TFR, 0x48, TRANSFER, ANY, MOVING, N_ ("Copy the first register to the second"), NULL)

PLAIN (INCA, 0x0F, INCREMENT, A, ARITHMETIC, N_ ("Add 1 to A"), WRAPS)
PLAIN (INCB, 0x10, INCREMENT, B, ARITHMETIC, N_ ("Add 1 to B"), WRAPS)
PLAIN (INCD, 0x13, INCREMENT, D, ARITHMETIC, N_ ("Add 1 to D"), WRAPS)
PLAIN (INCX, 0x11, INCREMENT, X, ARITHMETIC, N_ ("Add 1 to X"), WRAPS)
PLAIN (INCY, 0x12, INCREMENT, Y, ARITHMETIC, N_ ("Add 1 to Y"), WRAPS)
PLAIN (DECA, 0x14, DECREMENT, A, ARITHMETIC, N_ ("Subtract 1 from A"), CLEARS)
PLAIN (DECB, 0x15, DECREMENT, B, ARITHMETIC, N_ ("Subtract 1 from B"), CLEARS)
PLAIN (DECD, 0x18, DECREMENT, D, ARITHMETIC, N_ ("Subtract 1 from D"), CLEARS)
PLAIN (DECX, 0x16, DECREMENT, X, ARITHMETIC, N_ ("Subtract 1 from X"), CLEARS)
PLAIN (DECY, 0x17, DECREMENT, Y, ARITHMETIC, N_ ("Subtract 1 from Y"), CLEARS)
BINARY (ADD, A, 0x1F, 0x58, ARITHMETIC, N_ ("Add to A"), WRAPS)
BINARY (ADD, B, 0x20, 0x59, ARITHMETIC, N_ ("Add to B"), WRAPS)
BINARY (ADD, D, 0x52, 0x5A, ARITHMETIC, N_ ("Add to D"), WRAPS)
BINARY (ADD, X, 0x53, 0x5B, ARITHMETIC, N_ ("Add to X"), WRAPS)
BINARY (ADD, Y, 0x54, 0x5C, ARITHMETIC, N_ ("Add to Y"), WRAPS)
PLAIN (ADDAB, 0x21, ADD_HALVES, D, ARITHMETIC, N_ ("Put the sum of A and B in D"), EXCEEDS)
PLAIN (ADCA, 0x1D, ADD_CARRY, A, ARITHMETIC, N_ ("Add 1 to A if carry is set"), ADDS_CARRY)
PLAIN (ADCB, 0x1E, ADD_CARRY, B, ARITHMETIC, N_ ("Add 1 to B if carry is set"), ADDS_CARRY)
BINARY (SUB, A, 0x60, 0x68, ARITHMETIC, N_ ("Subtract from A"), WRAPS)
BINARY (SUB, B, 0x61, 0x69, ARITHMETIC, N_ ("Subtract from B"), WRAPS)
BINARY (SUB, D, 0x62, 0x6A, ARITHMETIC, N_ ("Subtract from D"), WRAPS)
BINARY (SUB, X, 0x63, 0x6B, ARITHMETIC, N_ ("Subtract from X"), WRAPS)
BINARY (SUB, Y, 0x64, 0x6C, ARITHMETIC, N_ ("Subtract from Y"), WRAPS)
TWO_REGISTERS (MUL8, 0xB0, MULTIPLY, NARROW, ARITHMETIC,
               N_ ("Multiply the first 8-bit register by the second"), WRAPS)
TWO_REGISTERS (MUL16, 0xB0, MULTIPLY, WIDE, ARITHMETIC,
               N_ ("Multiply the first 16-bit register by the second"), WRAPS)
TWO_REGISTERS (DIV8, 0xB8, DIVIDE, NARROW, ARITHMETIC,
               N_ ("Divide 8-bit registers: quotient to A, remainder to B"), NULL)
TWO_REGISTERS (DIV16, 0xB8, DIVIDE, WIDE, ARITHMETIC,
               N_ ("Divide 16-bit registers: quotient to X, remainder to Y"), NULL)
UNARY (NEG, 0xC8, ARITHMETIC, N_ ("Change the sign of a register (two’s complement)"), NULL)
UNARY (RND, 0xA8, ARITHMETIC, N_ ("Replace a register with a random number below it"), NULL)

BINARY (AND, A, 0x70, 0x78, BITS, N_ ("Keep only the given bits of A"), NULL)
BINARY (AND, B, 0x71, 0x79, BITS, N_ ("Keep only the given bits of B"), NULL)
BINARY (AND, D, 0x72, 0x7A, BITS, N_ ("Keep only the given bits of D"), NULL)
BINARY (AND, X, 0x73, 0x7B, BITS, N_ ("Keep only the given bits of X"), NULL)
BINARY (AND, Y, 0x74, 0x7C, BITS, N_ ("Keep only the given bits of Y"), NULL)
BINARY (OR, A, 0x80, 0x88, BITS, N_ ("Set the given bits of A"), NULL)
BINARY (OR, B, 0x81, 0x89, BITS, N_ ("Set the given bits of B"), NULL)
BINARY (OR, D, 0x82, 0x8A, BITS, N_ ("Set the given bits of D"), NULL)
BINARY (OR, X, 0x83, 0x8B, BITS, N_ ("Set the given bits of X"), NULL)
BINARY (OR, Y, 0x84, 0x8C, BITS, N_ ("Set the given bits of Y"), NULL)
BINARY (XOR, A, 0x90, 0x98, BITS, N_ ("Flip the given bits of A"), NULL)
BINARY (XOR, B, 0x91, 0x99, BITS, N_ ("Flip the given bits of B"), NULL)
BINARY (XOR, D, 0x92, 0x9A, BITS, N_ ("Flip the given bits of D"), NULL)
BINARY (XOR, X, 0x93, 0x9B, BITS, N_ ("Flip the given bits of X"), NULL)
BINARY (XOR, Y, 0x94, 0x9C, BITS, N_ ("Flip the given bits of Y"), NULL)
UNARY (NOT, 0xC0, BITS, N_ ("Flip every bit of a register"), NULL)
UNARY (LSFT, 0xD0, BITS, N_ ("Shift a register one bit left, which doubles it"), SHIFTS)
UNARY (RSFT, 0xD8, BITS, N_ ("Shift a register one bit right, which halves it"), SHIFTS)
PLAIN (ROLA, 0x19, ROTATE_LEFT, A, BITS, N_ ("Rotate A left through the carry flag"), ROTATES)
PLAIN (ROLB, 0x1A, ROTATE_LEFT, B, BITS, N_ ("Rotate B left through the carry flag"), ROTATES)
PLAIN (RORA, 0x1B, ROTATE_RIGHT, A, BITS, N_ ("Rotate A right through the carry flag"), ROTATES)
PLAIN (RORB, 0x1C, ROTATE_RIGHT, B, BITS, N_ ("Rotate B right through the carry flag"), ROTATES)

BINARY (CMP, A, 0x05, 0xA0, COMPARING, N_ ("Compare A with a value, for a jump to test"), COMPARES)
BINARY (CMP, B, 0x06, 0xA1, COMPARING, N_ ("Compare B with a value, for a jump to test"), COMPARES)
BINARY (CMP, D, 0x09, 0xA2, COMPARING, N_ ("Compare D with a value, for a jump to test"), COMPARES)
BINARY (CMP, X, 0x07, 0xA3, COMPARING, N_ ("Compare X with a value, for a jump to test"), COMPARES)
BINARY (CMP, Y, 0x08, 0xA4, COMPARING, N_ ("Compare Y with a value, for a jump to test"), COMPARES)

BRANCH (JMP, 0x0A, JUMP, JUMPS, N_ ("Jump to a label"))
BRANCH (JEQ, 0x0B, JUMP, JUMPS, N_ ("Jump if the last comparison was equal"))
BRANCH (JNE, 0x0C, JUMP, JUMPS, N_ ("Jump if the last comparison was not equal"))
BRANCH (JGT, 0x0D, JUMP, JUMPS, N_ ("Jump if the register compared was greater"))
BRANCH (JLT, 0x0E, JUMP, JUMPS, N_ ("Jump if the register compared was less"))
BRANCH (JGE, 0x24, JUMP, JUMPS, N_ ("Jump if the register compared was greater or equal"))
BRANCH (JLE, 0x25, JUMP, JUMPS, N_ ("Jump if the register compared was less or equal"))
BRANCH (JOS, 0x26, JUMP, JUMPS, N_ ("Jump if overflow is set"))
BRANCH (JOC, 0x27, JUMP, JUMPS, N_ ("Jump if overflow is clear"))
BRANCH (JCS, 0x28, JUMP, JUMPS, N_ ("Jump if carry is set"))
BRANCH (JCC, 0x29, JUMP, JUMPS, N_ ("Jump if carry is clear"))

BRANCH (CALL, 0x2A, CALL, STACK, N_ ("Call a subroutine, saving the way back on the stack"))
PLAIN (RET, 0x2B, RETURN, NONE, STACK, N_ ("Return from a subroutine"), NULL)
UNARY (PUSH, 0xE0, STACK, N_ ("Put a register on the stack"), NULL)
UNARY (POP, 0xE8, STACK, N_ ("Take a register off the stack"), NULL)

PLAIN (HALT, 0x04, HALT, NONE, CONTROL, N_ ("Stop the machine"), NULL)
MNEMONIC (END, 0x04, "label", CONTROL,
          N_ ("Stop the machine and end the source; the program starts at the label"), NULL)
MNEMONIC (SLEEP, 0x2C, "#word", CONTROL, N_ ("Wait for a number of milliseconds"), NULL)
OPCODE (SLEEP, 0x2C, SLEEP, NONE, IMMEDIATE)
PLAIN (NOP, 0x2D, NOTHING, NONE, CONTROL, N_ ("Do nothing"), NULL)

DIRECTIVE (ORG, "address", N_ ("Set the address that the program is loaded at"))
DIRECTIVE (EQU, "value", N_ ("Give a value the name that stands before EQU"))
DIRECTIVE (CHR, "byte, … | \"text\"", N_ ("Put bytes in the program"))
DIRECTIVE (WORD, "word, …", N_ ("Put words in the program, low byte first"))
DIRECTIVE (STR, "\"text\" | byte, …", N_ ("Put the characters of a text in the program"))
DIRECTIVE (RMB, "count", N_ ("Reserve bytes of memory, filled with zeros"))

#undef MNEMONIC
#undef OPCODE
