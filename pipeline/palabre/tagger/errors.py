"""What can go wrong with a model, its device or its output, importable without the model's runtime."""


class ModelError(ValueError):
    """A model folder cannot be used."""


class DeviceError(ModelError):
    """The model cannot run on the device that was asked for."""


class TaggedFormatError(ValueError):
    """Bytes are not what `Reader.tag` gave for this text, in a format that this release reads."""


class TaggedVersionError(TaggedFormatError):
    """The bytes are in a format that this release does not know, and that a later one may."""
