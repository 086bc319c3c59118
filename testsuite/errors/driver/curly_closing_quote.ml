let greeting = "hello”
