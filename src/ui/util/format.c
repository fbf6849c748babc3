/* Formats counts, speeds, values and addresses for people to read.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/format.h"

#include <glib/gi18n.h>

char *
b32_format_count (guint64 count)
{
  return g_strdup_printf ("%'" G_GUINT64_FORMAT, count);
}

char *
b32_format_steps (guint64 steps)
{
  g_autofree char *number = b32_format_count (steps);

  return g_strdup_printf (ngettext ("%s step", "%s steps", steps), number);
}

char *
b32_format_speed (double speed)
{
  g_autofree char *number = NULL;

  if (speed == 0)
    return g_strdup (_ ("Real Time"));
  if (speed == 4)
    return g_strdup (_ ("¼ second a step"));
  if (speed == 2)
    return g_strdup (_ ("½ second a step"));

  number = g_strdup_printf (speed <= 1 ? "%.3g" : "%'.10g", speed <= 1 ? 1 / speed : speed);
  if (speed <= 1)
    return g_strdup_printf (
        ngettext ("%s second a step", "%s seconds a step", speed == 1 ? 1UL : 2UL), number);
  return g_strdup_printf (_ ("%s steps a second"), number);
}

char *
b32_format_decimal (const B32Machine *machine, gint64 value, guint bits)
{
  g_return_val_if_fail (machine != NULL, NULL);

  if (machine->hex_prefix == NULL)
    return g_strdup ("");
  if (value >= ' ' && value <= '~' && (bits == 8 || machine->console != B32_CONSOLE_SCREEN))
    return g_strdup_printf ("%d '%c'", (int) value, (int) value);
  return g_strdup_printf ("%" G_GINT64_FORMAT, value);
}

char *
b32_format_value (const B32Machine *machine, gint64 value, guint bits)
{
  g_autofree char *native = NULL;
  g_autofree char *decimal = NULL;

  g_return_val_if_fail (machine != NULL, NULL);

  native = b32_machine_format_value (machine, value, bits);
  decimal = b32_format_decimal (machine, value, bits);
  return *decimal != '\0' ? g_strdup_printf ("%s (%s)", native, decimal)
                          : g_steal_pointer (&native);
}

char *
b32_format_register (const B32Register *info)
{
  g_return_val_if_fail (info != NULL, NULL);

  return g_strconcat (g_ascii_isdigit (*info->name) ? "R" : "", info->name, NULL);
}

char *
b32_format_address (const B32Program *program, guint32 address)
{
  g_autofree char *number = NULL;

  g_return_val_if_fail (program != NULL, NULL);

  number = b32_machine_format_address (program->machine, address);
  for (guint i = 0; i < program->symbols->len; i++)
    {
      const B32Symbol *symbol = g_ptr_array_index (program->symbols, i);
      gint64 offset = address - symbol->value;

      if (symbol->kind != B32_SYMBOL_DATA || offset < 0 || offset >= MAX (symbol->size, 1))
        continue;
      if (offset == 0)
        return g_strdup_printf ("%s (%s)", number, symbol->name);
      return g_strdup_printf ("%s (%s+%d)", number, symbol->name, (int) offset);
    }

  return g_steal_pointer (&number);
}
