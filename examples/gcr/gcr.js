const { Register } = require("./register");
const { serve } = require("./serve");

serve(Register);
