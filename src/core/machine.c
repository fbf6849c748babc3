/* Operations that work on any machine, through its B32Machine table.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine.h"

#include "core/machine-list.h"
#include "core/screen.h"

static void
discard (gpointer data, const guint8 *bytes, gsize length)
{
}

void
b32_io_init (B32Io *self)
{
  g_return_if_fail (self != NULL);

  *self = (B32Io){ .cycle_limit = G_MAXUINT64, .write = discard };
}

void
b32_io_clear_results (B32Io *self)
{
  self->wrote = self->returned = FALSE;
  self->message[0] = '\0';
}

B32Stop
b32_io_fault (B32Io *self, const char *format, ...)
{
  const char *valid_end;
  va_list values;

  va_start (values, format);
  g_vsnprintf (self->message, sizeof self->message, format, values);
  va_end (values);

  /* A long message may have been cut inside a character. */
  g_utf8_validate (self->message, -1, &valid_end);
  self->message[valid_end - self->message] = '\0';

  return B32_STOP_FAULT;
}

B32State *
b32_state_new (const B32Program *program, guint64 seed)
{
  B32State *state;

  g_return_val_if_fail (program != NULL, NULL);

  state = g_malloc (program->machine->state_size);
  program->machine->reset (state, program, seed);
  return state;
}

const B32Line *
b32_state_find_line (const B32State *state, const B32Program *program, guint32 address)
{
  const B32Line *line;
  gsize size = 0;
  const guint8 *bytes;

  g_return_val_if_fail (state != NULL, NULL);
  g_return_val_if_fail (program != NULL, NULL);

  line = b32_program_find_code_around (program, address);
  bytes = line != NULL ? b32_program_get_line_bytes (program, line, &size) : NULL;
  for (guint32 i = 0; i < size && line->address + i < program->machine->data_size; i++)
    if (program->machine->get_cell (state, line->address + i) != bytes[i])
      return NULL;

  return line;
}

const B32Machine *
b32_machine_find (const char *id)
{
  g_return_val_if_fail (id != NULL, NULL);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    if (g_ascii_strcasecmp ((*machine)->id, id) == 0)
      return *machine;

  return NULL;
}

int
b32_machine_find_register (const B32Machine *self, const char *name)
{
  g_return_val_if_fail (self != NULL, -1);
  g_return_val_if_fail (name != NULL, -1);

  for (guint i = 0; i < self->n_registers; i++)
    if (g_ascii_strcasecmp (self->registers[i].name, name) == 0)
      return (int) i;

  return -1;
}

char *
b32_machine_format_value (const B32Machine *self, gint64 value, guint bits)
{
  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (bits > 0 && bits <= 64, NULL);

  if (self->hex_prefix == NULL)
    return g_strdup_printf ("%" G_GINT64_FORMAT, value);

  return g_strdup_printf ("%s%0*" G_GINT64_MODIFIER "X", self->hex_prefix, (int) (bits + 3) / 4,
                          (guint64) value & (G_MAXUINT64 >> (64 - bits)));
}

char *
b32_machine_format_address (const B32Machine *self, guint32 address)
{
  g_return_val_if_fail (self != NULL, NULL);

  return b32_machine_format_value (self, address, 16);
}

gboolean
b32_machine_find_screen (const B32Machine *self, gint64 address, guint *screen, guint *offset)
{
  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (screen != NULL, FALSE);
  g_return_val_if_fail (offset != NULL, FALSE);

  for (guint i = 0; i < self->n_screens; i++)
    if (address >= self->screen_addresses[i] &&
        address < self->screen_addresses[i] + (gint64) B32_SCREEN_BYTES)
      {
        *screen = i;
        *offset = (guint) (address - self->screen_addresses[i]);
        return TRUE;
      }

  return FALSE;
}
