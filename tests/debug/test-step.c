/* A step's description of itself is true: tried on every instruction of every machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/explain.h"
#include "core/machine-list.h"
#include "debug/driver.h"
#include "debug/random-program.h"

#include <string.h>

#define N_TRIES 6000

static const char input[] = "12 7 3 4\n";

static B32Stop
run_step (B32Step *step, B32State *state, const B32Program *program)
{
  B32Io io;

  b32_io_init (&io);
  io.input = (const guint8 *) input;
  io.input_ended = TRUE;
  return step != NULL ? b32_step_run (step, state, program, &io)
                      : program->machine->run (state, program, &io, 1);
}

/* The bits of the register @index that @accesses touch. */
static guint64
get_register_mask (const B32Machine *machine, const B32Access *accesses, guint count, guint index)
{
  guint64 mask = 0;

  for (const B32Access *access = accesses; access < accesses + count; access++)
    if (access->storage == B32_STORAGE_REGISTER &&
        (access->address == index ||
         (machine->registers[access->address].overlaps & 1U << index) != 0))
      mask |= access->role == B32_ROLE_FLAGS ? access->mask : G_MAXUINT64;
  return mask;
}

static void
check_writes_are_all (const B32Machine *machine, const B32Step *step, const B32State *before,
                      const B32State *after)
{
  g_autofree B32State *undone = g_memdup2 (after, machine->state_size);

  for (guint i = 0; i < machine->n_registers; i++)
    if (!machine->registers[i].is_ip)
      g_assert_cmphex (
          (guint64) (machine->get_register (before, i) ^ machine->get_register (after, i)) &
              ~get_register_mask (machine, step->writes, step->n_writes, i),
          ==, 0);

  for (const B32Access *write = step->writes; write < step->writes + step->n_writes; write++)
    for (guint i = 0; write->storage == B32_STORAGE_MEMORY && i < write->bits / machine->cell_bits;
         i++)
      machine->set_cell (undone, write->address + i, write->previous >> i * machine->cell_bits);
  for (guint32 address = 0; address < machine->data_size; address++)
    if (machine->get_cell (undone, address) != machine->get_cell (before, address))
      g_error ("%s changed %u", step->instruction->mnemonic, address);
}

/* Registers that the step does not read have no effect on it. */
static void
check_reads_are_all (const B32Program *program, const B32Step *step, B32State *state)
{
  const B32Machine *machine = program->machine;
  B32Step again;

  for (guint i = 0; i < machine->n_registers; i++)
    if (!machine->registers[i].is_ip)
      machine->set_register (
          state, i,
          machine->get_register (state, i) ^
              (gint64) (0x17 & ~get_register_mask (machine, step->reads, step->n_reads, i)));

  run_step (&again, state, program);
  g_assert_cmpuint (again.next, ==, step->next);
  g_assert_cmpuint (again.n_writes, ==, step->n_writes);
  for (guint i = 0; i < step->n_writes; i++)
    {
      const B32Access *write = &step->writes[i];

      g_assert_cmpuint (again.writes[i].address, ==, write->address);
      g_assert_cmphex ((again.writes[i].value ^ write->value) &
                           (write->role == B32_ROLE_FLAGS ? write->mask : G_MAXUINT32),
                       ==, 0);
    }
}

static void
check_flow (const B32Program *program, const B32Step *step, const B32State *before)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint size = program->machine->format_instruction (before, program, step->address, text);

  g_assert_true (g_str_has_prefix (text->str, step->instruction->mnemonic));
  if (step->is_taken)
    g_assert_cmpuint (step->next, ==, step->target);
  else if (step->operation != B32_OPERATION_HALT)
    g_assert_cmpuint (step->next, ==, (step->address + size) & G_MAXUINT16);
}

static void
check_step (const B32Program *program, B32State *state, GHashTable *seen)
{
  const B32Machine *machine = program->machine;
  g_autofree B32State *before = g_memdup2 (state, machine->state_size);
  g_autofree B32State *plain = g_memdup2 (state, machine->state_size);
  g_autofree char *explanation = NULL;
  B32Step step;

  g_assert_cmpint (run_step (&step, state, program), ==, run_step (NULL, plain, program));
  g_assert_cmpmem (state, machine->state_size, plain, machine->state_size);
  if (state->steps == before->steps)
    return;

  g_hash_table_add (seen, (gpointer) step.instruction);
  explanation = b32_explain_step (&step, program);
  g_assert_cmpstr (explanation, !=, "");
  check_flow (program, &step, before);
  check_writes_are_all (machine, &step, before, state);
  check_reads_are_all (program, &step, before);
}

/* Where code is in memory, random bytes reach every form of every instruction. Small ones are
 * likelier to be a register, a mode, or the top of an address in a small memory. */
static void
write_random_instruction (const B32Program *program, B32State *state, GRand *rand)
{
  B32Step step;

  do
    {
      const gint32 limits[] = { 256, g_rand_boolean (rand) ? 0x28 : 256, 256, 5 };

      for (guint i = 0; i < G_N_ELEMENTS (limits); i++)
        program->machine->set_cell (state, state->ip + i, g_rand_int_range (rand, 0, limits[i]));
      step = (B32Step){ .address = state->ip };
      program->machine->decode (state, program, &step);
    }
  while (step.instruction == NULL);
}

/* Near 0, or as often just below it, where addresses wrap round and B32 has its stack. */
static gint64
random_value (GRand *rand)
{
  gint64 value = g_rand_int (rand) >> g_rand_int_range (rand, 16, 32);

  return g_rand_boolean (rand) ? value : ~value;
}

static B32Program *
assemble_every_op (const B32Machine *machine)
{
  g_autoptr (GString) source = g_string_new (NULL);
  const B32Instruction *instruction;

  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    if (!instruction->is_directive)
      g_string_append_printf (source, " %s 1 2\n", instruction->mnemonic);
  return assemble_for (machine->id, source->str);
}

static void
test_descriptions_are_true (gconstpointer data)
{
  const B32Machine *machine = data;
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  g_autoptr (B32Program) program =
      machine->code_in_data ? random_program_new (machine, rand) : assemble_every_op (machine);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  g_autofree B32State *state = b32_state_new (program, 1);
  const B32Instruction *instruction;

  for (guint i = 0; i < N_TRIES; i++)
    {
      for (guint j = 0; j < machine->n_registers; j++)
        machine->set_register (state, j, random_value (rand));
      state->halted = FALSE;
      state->input_position = 0;
      state->input_available = strlen (input);
      state->ip = g_rand_int (rand) %
                  (machine->code_in_data ? machine->code_size - 4 : program->lines->len);
      if (machine->code_in_data)
        write_random_instruction (program, state, rand);
      check_step (program, state, seen);
    }

  /* B32's END is its HALT. */
  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    if (!instruction->is_directive && !g_str_equal (instruction->mnemonic, "END") &&
        !g_hash_table_contains (seen, instruction))
      g_test_fail_printf ("%s was never tried", instruction->mnemonic);
}

static void
test_call_and_return (void)
{
  g_autoptr (B32Program) program = assemble_for ("b32", "Go: CALL Sub\n HALT\nSub: RET\n END Go");
  g_autofree B32State *state = b32_state_new (program, 0);
  B32Step step;

  run_step (&step, state, program);
  g_assert_cmpint (step.operation, ==, B32_OPERATION_CALL);
  g_assert_cmphex (step.target, ==, 0x1004);
  g_assert_cmphex (b32_step_get_write (&step, B32_ROLE_DATA, 0)->address, ==, 0xFEFE);
  g_assert_cmphex (b32_step_get_write (&step, B32_ROLE_DATA, 0)->value, ==, 0x1003);
  g_assert_cmphex (b32_step_get_write (&step, B32_ROLE_ADDRESS, 0)->previous, ==, 0xFF00);

  run_step (&step, state, program);
  g_assert_cmpint (step.operation, ==, B32_OPERATION_RETURN);
  g_assert_cmphex (b32_step_get_read (&step, B32_ROLE_DATA, 0)->value, ==, 0x1003);
  g_assert_null (b32_step_get_write (&step, B32_ROLE_DATA, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *path = g_strconcat ("/step/descriptions/", (*machine)->id, NULL);

      g_test_add_data_func (path, *machine, test_descriptions_are_true);
    }
  g_test_add_func ("/step/call-and-return", test_call_and_return);
  return g_test_run ();
}
