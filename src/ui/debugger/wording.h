/* Puts a run's state and values into words. Every string returned is the caller's.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

/* With the locale's separators between thousands. */
char *b32_word_count (guint64 count);
char *b32_word_steps (guint64 steps);
char *b32_word_speed (double speed);

/* A value in the machine's own notation, then in decimal, then as a character if it is a printable
 * one: "$48 (72 'H')". b32_word_decimal() gives the part in brackets. */
char *b32_word_value (const B32Machine *machine, gint64 value, guint bits);
char *b32_word_decimal (const B32Machine *machine, gint64 value, guint bits);

/* As conditions spell it: a name that is a number gets an R in front. */
char *b32_word_register (const B32Register *info);

/* A data address, with the label that covers it if there is one: "$1020 (Text+2)". */
char *b32_word_address (const B32Program *program, guint32 address);

/* "Paused at line 4" and the like. */
char *b32_word_status (B32Debugger *debugger);
/* What the next step will do, or why there is none. */
char *b32_word_next_step (B32Debugger *debugger);
/* What to tell the user on arriving, or NULL if the status says enough. */
char *b32_word_arrival (B32Debugger *debugger);
