/* Formats counts, speeds, values and addresses for people to read. The caller frees each string.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

/* With the locale's separators between thousands. */
char *b32_format_count (guint64 count);
char *b32_format_steps (guint64 steps);
char *b32_format_speed (double speed);

/* A value in the machine's own notation, then in decimal, then as a character if it is a printable
 * one: "$48 (72 'H')". b32_format_decimal() gives the part in brackets. */
char *b32_format_value (const B32Machine *machine, gint64 value, guint bits);
char *b32_format_decimal (const B32Machine *machine, gint64 value, guint bits);

/* As conditions spell it: a name that is a number gets an R in front. */
char *b32_format_register (const B32Register *info);

/* A data address, with the label that covers it if there is one: "$1020 (Text+2)". */
char *b32_format_address (const B32Program *program, guint32 address);
