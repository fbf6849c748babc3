/* A run without a display: its input, output, limits and outcome.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "debug/driver.h"
#include "debug/random-program.h"
#include "debug/run.h"

#include <string.h>

#define SUM " inn 1\n inn 2\n add 1 2\n outn 1\n halt\n"

static const B32RunOptions unlimited = { 0, B32_NO_LIMIT, B32_NO_LIMIT, B32_NO_LIMIT };

/* A host whose input trickles in a byte at a time. */
typedef struct
{
  const char *input;
  GString *output;
  guint64 n_traced;
  guint n_waits_left;
} Host;

static gssize
read_one_byte (gpointer data, guint8 *buffer, gsize size)
{
  Host *self = data;

  if (*self->input == '\0')
    return 0;
  *buffer = (guint8) *self->input++;
  return 1;
}

static void
write_output (gpointer data, const guint8 *bytes, gsize length)
{
  g_string_append_len (((Host *) data)->output, (const char *) bytes, (gssize) length);
}

static gboolean
count_down (gpointer data, gint64 deadline)
{
  return ((Host *) data)->n_waits_left-- > 0;
}

static void
count_step (gpointer data, const B32Step *step, const char *instruction, const B32State *state)
{
  g_assert_true (g_str_has_prefix (instruction, step->instruction->mnemonic));
  g_assert_cmpuint (++((Host *) data)->n_traced, ==, state->steps);
}

static B32Run *
start (const char *machine_id, const char *source, B32RunOptions options, const char *input)
{
  g_autoptr (B32Program) program = assemble_for (machine_id, source);
  B32Run *run = b32_run_new (program, &options);

  b32_run_add_input (run, (const guint8 *) input, strlen (input));
  return run;
}

static void
test_halt_and_fault (void)
{
  g_autoptr (B32Run) enough = start ("reg16", SUM, unlimited, "40 2");
  g_autoptr (B32Run) too_little = start ("reg16", SUM, unlimited, "40");

  g_assert_cmpint (b32_run_execute (enough, NULL), ==, B32_RUN_HALTED);
  g_assert_cmpstr (b32_run_get_output (enough)->str, ==, "42");
  g_assert_null (b32_run_get_fault (enough));

  g_assert_cmpint (b32_run_execute (too_little, NULL), ==, B32_RUN_FAULTED);
  g_assert_true (g_str_has_prefix (b32_run_get_fault (too_little), "end of input"));
}

static void
test_limits (void)
{
  static const struct
  {
    B32RunOptions options;
    B32RunOutcome outcome;
    const char *output;
  } cases[] = {
    { { 0, 0, B32_NO_LIMIT, B32_NO_LIMIT }, B32_RUN_STEP_LIMIT, "" },
    { { 0, 5, B32_NO_LIMIT, B32_NO_LIMIT }, B32_RUN_STEP_LIMIT, "yyy" },
    { { 0, 5, B32_NO_LIMIT, B32_NO_LIMIT, 1000 }, B32_RUN_STEP_LIMIT, "yyy" },
    { { 0, B32_NO_LIMIT, 11, B32_NO_LIMIT }, B32_RUN_CYCLE_LIMIT, "yy" },
    { { 0, B32_NO_LIMIT, B32_NO_LIMIT, 4 }, B32_RUN_OUTPUT_LIMIT, "yyyy" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (B32Run) run = start ("v4004", "top: tout 'y'\n jmp top\n", cases[i].options, "");

      g_assert_cmpint (b32_run_execute (run, NULL), ==, cases[i].outcome);
      g_assert_cmpstr (b32_run_get_output (run)->str, ==, cases[i].output);
    }
}

static void
test_interrupt_and_go_on (void)
{
  g_autoptr (B32Run) run = start ("reg16", SUM, unlimited, "");
  Host data = { "40 2", .n_waits_left = 4 };
  const B32RunHost host = { read_one_byte, .wait = count_down, .data = &data };

  g_assert_cmpint (b32_run_execute (run, &host), ==, B32_RUN_INTERRUPTED);
  g_assert_cmpuint (b32_run_get_state (run)->steps, ==, 1);

  b32_machine_find ("reg16")->set_register (b32_run_get_state (run), 1, 5);
  g_assert_cmpint (b32_run_execute (run, &host), ==, B32_RUN_HALTED);
  g_assert_cmpstr (b32_run_get_output (run)->str, ==, "7");
}

/* Neither tracing nor the way that the input arrives changes a run. */
static void
test_hosts_agree (gconstpointer machine)
{
  const B32RunOptions options = { 7, 500, B32_NO_LIMIT, B32_NO_LIMIT };

  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (B32Program) program = random_program_new (machine, rand);
      g_autoptr (B32Run) plain = b32_run_new (program, &options);
      g_autoptr (B32Run) hosted = b32_run_new (program, &options);
      g_autoptr (GString) output = g_string_new (NULL);
      Host data = { random_input (rand), output };
      const B32RunHost host = { read_one_byte, write_output, NULL, count_step, &data };

      b32_run_add_input (plain, (const guint8 *) data.input, strlen (data.input));
      g_assert_cmpint (b32_run_execute (plain, NULL), ==, b32_run_execute (hosted, &host));
      g_assert_true (g_string_equal (b32_run_get_output (plain), output));
      g_assert_cmpstr (b32_run_get_fault (plain), ==, b32_run_get_fault (hosted));
      g_assert_cmpuint (b32_run_get_state (plain)->steps, ==, data.n_traced);
      g_assert_cmpuint (b32_run_get_state (plain)->ip, ==, b32_run_get_state (hosted)->ip);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run/halt-and-fault", test_halt_and_fault);
  g_test_add_func ("/run/limits", test_limits);
  g_test_add_func ("/run/interrupt-and-go-on", test_interrupt_and_go_on);
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *path = g_strconcat ("/run/hosts-agree/", (*machine)->id, NULL);

      g_test_add_data_func (path, *machine, test_hosts_agree);
    }
  return g_test_run ();
}
