/* The description of the B32 machine that the rest of the program sees.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/b32.h"

#include "machines/b32/assembler/assembler.h"
#include "machines/b32/cpu.h"
#include "machines/b32/decoder.h"
#include "machines/b32/disassembler.h"
#include "machines/b32/executable.h"
#include "machines/b32/explain.h"

#include <glib/gi18n.h>

static const B32Flag compare_flags[] = {
  { COMPARE_EQUAL, "=", N_ ("equal") },
  { COMPARE_NOT_EQUAL, "≠", N_ ("not equal") },
  { COMPARE_LESS, "<", N_ ("less") },
  { COMPARE_GREATER, ">", N_ ("greater") },
  { 0 },
};

static const B32Flag processor_flags[] = {
  { FLAG_OVERFLOW, "O", N_ ("overflow") },
  { FLAG_CARRY, "C", N_ ("carry") },
  { 0 },
};

static const B32Register registers[N_REGISTERS] = {
  [REG_A] = { "A", N_ ("An 8-bit register, the high byte of D"), 8, .overlaps = 1 << REG_D },
  [REG_B] = { "B", N_ ("An 8-bit register, the low byte of D"), 8, .overlaps = 1 << REG_D },
  [REG_D] = { "D", N_ ("A and B read as one 16-bit number"), 16,
              .overlaps = 1 << REG_A | 1 << REG_B },
  [REG_X] = { "X", N_ ("A 16-bit register that can point into memory"), 16, .is_pointer = TRUE },
  [REG_Y] = { "Y", N_ ("A 16-bit register that can point into memory"), 16, .is_pointer = TRUE },
  [INDEX_IP] = { "IP", N_ ("Instruction pointer: the address of the next instruction"), 16,
                 .is_pointer = TRUE, .is_ip = TRUE },
  [INDEX_SP] = { "SP", N_ ("Stack pointer: the address of the top of the stack"), 16,
                 .is_pointer = TRUE },
  [INDEX_CF] = { "CF", N_ ("Compare flags: the result of the last comparison"), 8,
                 .flags = compare_flags },
  [INDEX_F] = { "F", N_ ("Processor flags: overflow and carry"), 8, .flags = processor_flags },
};

static const B32Sample samples[] = {
  { "rainbow.asm", N_ ("Rainbow") },
  { "letter.asm", N_ ("One Letter") },
  { "greeting.asm", N_ ("A Greeting in Colour") },
  { "alphabet.asm", N_ ("The Alphabet") },
  { "bits.asm", N_ ("Bits as Lamps") },
  { "characters.asm", N_ ("Character Chart") },
  { "colours.asm", N_ ("Colour Chart") },
  { "bounce.asm", N_ ("Bouncing Ball") },
  { "hello.asm", N_ ("Hello, World") },
  { "decimal.asm", N_ ("Numbers in Decimal") },
  { "editor.asm", N_ ("Line Editor") },
  { "recursion.asm", N_ ("Recursive Triangles") },
  { "two-screens.asm", N_ ("Two Screens") },
  { "life.asm", N_ ("Conway’s Life") },
  { "snake.asm", N_ ("Snake") },
  { NULL },
};

static const B32Instruction *
get_instruction (guint index)
{
  return index < N_MNEMONICS ? &b32_mnemonics[index] : NULL;
}

const B32Machine b32_machine_b32 = {
  .id = "b32",
  .name = "B32",
  .summary = N_ ("A 16-bit machine with a colour text screen"),

  .source_extension = ".asm",
  .executable_extension = ".b32",
  .magic = EXECUTABLE_MAGIC,

  .comment = ";",
  .hex_prefix = "$",
  .names_ignore_case = TRUE,
  .new_source = "Start:\n        \n        END Start\n",
  .samples = samples,

  .has_origin = TRUE,
  .default_origin = DEFAULT_ORIGIN,
  .has_classic = TRUE,

  .console = B32_CONSOLE_SCREEN,
  .n_screens = 2,
  .screen_addresses = { FIRST_SCREEN, SECOND_SCREEN },

  .registers = registers,
  .n_registers = N_REGISTERS,

  .code_size = MEMORY_SIZE,
  .data_size = MEMORY_SIZE,
  .cell_bits = 8,
  .code_in_data = TRUE,
  .state_size = sizeof (State),

  .get_instruction = get_instruction,
  .assemble = b32_assembler_run,
  .is_valid_name = b32_name_is_valid,
  .write_executable = b32_executable_write,
  .read_executable = b32_executable_read,
  .disassemble = b32_disassembler_write,
  .reset = b32_cpu_reset,
  .run = b32_cpu_run,
  .get_register = b32_cpu_get_register,
  .set_register = b32_cpu_set_register,
  .get_cell = b32_cpu_get_cell,
  .set_cell = b32_cpu_set_cell,
  .get_screen = b32_cpu_get_screen,
  .list_stack = b32_cpu_list_stack,
  .format_instruction = b32_cpu_format_instruction,
  .decode = b32_cpu_decode,
  .wording = &b32_wording,
};
