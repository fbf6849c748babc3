/* The fixture for tests of a machine with a terminal: a program, its state and its I/O.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "terminal/rig.h"

#include "core/explain.h"

#include <string.h>

static void
collect_output (gpointer data, const guint8 *bytes, gsize length)
{
  g_string_append_len (data, (const char *) bytes, (gssize) length);
}

Rig *
rig_new_for_program (B32Program *program)
{
  Rig *self = g_new0 (Rig, 1);

  g_assert_cmpuint (program->n_errors, ==, 0);
  self->machine = program->machine;
  self->program = program;
  self->state = b32_state_new (program, 0);
  self->output = g_string_new (NULL);
  self->traps =
      (B32Traps){ g_malloc0 (self->machine->code_size), g_malloc0 (self->machine->data_size), -1 };
  b32_io_init (&self->io);
  self->io.write = collect_output;
  self->io.write_data = self->output;
  return self;
}

Rig *
rig_new (const B32Machine *machine, const char *source)
{
  B32Program *program = b32_assemble (machine, source, NULL);

  if (program->n_errors > 0)
    g_error ("%s: %s", source, ((B32Diagnostic *) program->diagnostics->pdata[0])->message);
  return rig_new_for_program (program);
}

void
rig_free (Rig *self)
{
  b32_program_unref (self->program);
  g_string_free (self->output, TRUE);
  g_free ((gpointer) self->traps.code);
  g_free ((gpointer) self->traps.writes);
  g_free (self->state);
  g_free (self);
}

B32Stop
rig_run (Rig *self, guint64 budget)
{
  return self->machine->run (self->state, self->program, &self->io, budget);
}

gint64
rig_get (const Rig *self, const char *name)
{
  return self->machine->get_register (self->state, b32_machine_find_register (self->machine, name));
}

void
rig_set (Rig *self, const char *name, gint64 value)
{
  self->machine->set_register (self->state, b32_machine_find_register (self->machine, name), value);
}

void
rig_set_input (Rig *self, const char *input, gboolean has_ended)
{
  self->io.input = (const guint8 *) input;
  self->io.input_ended = has_ended;
  self->state->input_available = strlen (input);
}

void
rig_trap_code (Rig *self, guint32 address)
{
  ((guint8 *) self->traps.code)[address] = 1;
  self->io.traps = &self->traps;
}

void
rig_trap_write (Rig *self, guint32 address)
{
  ((guint8 *) self->traps.writes)[address] = 1;
  self->io.traps = &self->traps;
}

void
rig_expect_fault (Rig *self, const char *message)
{
  g_autofree B32State *start = g_memdup2 (self->state, self->machine->state_size);
  g_autofree B32State *faulted = NULL;

  g_assert_cmpint (rig_run (self, PLENTY), ==, B32_STOP_FAULT);
  if (!g_str_has_prefix (self->io.message, message))
    g_test_fail_printf ("Expected “%s”, not “%s”", message, self->io.message);

  faulted = g_steal_pointer (&self->state);
  self->state = g_steal_pointer (&start);
  g_assert_cmpint (rig_run (self, faulted->steps - self->state->steps), ==, B32_STOP_BUDGET);
  g_assert_cmpmem (self->state, self->machine->state_size, faulted, self->machine->state_size);
}

void
rig_expect_explanations (Rig *self, const char *expected)
{
  g_auto (GStrv) lines = g_strsplit (expected, "\n", 0);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_autofree char *explanation = b32_explain_next_step (self->state, self->program);

      g_assert_cmpstr (explanation, ==, lines[i]);
      rig_run (self, 1);
    }
}

void
rig_expect_stack (const Rig *self, const char *expected)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));
  g_autoptr (GString) text = g_string_new (NULL);
  guint32 depth = self->machine->list_stack (self->state, entries);

  g_assert_cmpuint (depth, ==, entries->len);
  for (guint i = 0; i < entries->len; i++)
    {
      const B32StackEntry *entry = &g_array_index (entries, B32StackEntry, i);

      g_assert_cmpuint (entry->depth, ==, depth - 1 - i);
      g_string_append_printf (text, "%s%d", i > 0 ? " " : "", (int) entry->value);
      if (entry->is_return)
        g_string_append_printf (text, "<%u", entry->call_site);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

char *
rig_repeat (const char *before, const char *line, guint count, const char *after)
{
  GString *text = g_string_new (before);

  for (guint i = 0; i < count; i++)
    g_string_append (text, line);
  return g_string_free (g_string_append (text, after), FALSE);
}

char *
rig_read_file (const char *format, ...)
{
  g_autofree char *name = NULL;
  g_autofree char *path = NULL;
  char *contents = NULL;
  va_list arguments;

  va_start (arguments, format);
  name = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  path = g_test_build_filename (G_TEST_DIST, name, NULL);
  g_file_get_contents (path, &contents, NULL, NULL);
  return contents;
}

B32Program *
rig_open_hex (const B32Machine *machine, const char *hex, GString *source, GError **error)
{
  g_autoptr (B32Program) program = b32_program_new (machine, NULL);
  GByteArray *file = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;

  for (; g_ascii_isxdigit (*hex); hex += 2)
    {
      guint8 byte = (guint8) (g_ascii_xdigit_value (hex[0]) * 16 + g_ascii_xdigit_value (hex[1]));

      g_byte_array_append (file, &byte, 1);
    }

  bytes = g_byte_array_free_to_bytes (file);
  if (!machine->read_executable (program, bytes, error))
    return NULL;
  if (source != NULL)
    machine->disassemble (program, source);
  return g_steal_pointer (&program);
}

char *
rig_write_hex (const B32Program *program)
{
  g_autoptr (GBytes) file = program->machine->write_executable (program);
  const guint8 *bytes = g_bytes_get_data (file, NULL);
  GString *hex = g_string_new (NULL);

  for (gsize i = 0; i < g_bytes_get_size (file); i++)
    g_string_append_printf (hex, "%02x", bytes[i]);
  return g_string_free (hex, FALSE);
}
