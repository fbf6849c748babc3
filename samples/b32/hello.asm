; Hello, World! from a string in memory.
;
; Y walks along the text while X walks along the screen. The
; text ends with a 0, which is how the loop knows to stop.

Screen  EQU $A000
Yellow  EQU $1E         ; on blue

Start:  LDY #Text
        LDX #Screen+(12*80+33)*2  ; row 12, column 33
        LDB #Yellow

Next:   LDA ,Y+         ; fetch a character, and move Y on
        CMPA #0
        JEQ Done
        STA ,X+         ; the character,
        STB ,X+         ; then its colour
        JMP Next

Done:   HALT            ; or the machine would run the text

Text:   STR "Hello, World!\0"
        END Start
